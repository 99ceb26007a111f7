package org.leadline.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;

/** Regulations other than a TAC. They hold from the first year in which the MP advises. */
public record Measures(
        @Param(
                label = "Effort limit",
                help =
                        "As a multiple of each fleet's effort in the last historical year. It does not bind bycatch fleets.",
                range = "[0, 100]",
                openMse = "Effort")
        @Nullable
        Double effortLimit,

        @Param(
                label = "Closed areas",
                help = "Nobody fishes in them.",
                fallback = "[]",
                axes = {Axis.NONE, Axis.AREA},
                maxItems = 10,
                openMse = "Spatial")
        List<String> closedAreas,

        @Param(
                label = "Minimum size",
                help = "Shorter fish are released, and suffer discard mortality.",
                unit = "length",
                range = "[0, )",
                openMse = "LR5, LFR")
        @Nullable
        Double minimumSize,

        @Param(
                label = "Maximum size",
                help = "The upper slot limit: longer fish are released.",
                unit = "length",
                range = "(0, )",
                openMse = "HS")
        @Nullable
        Double maximumSize,

        @Param(
                label = "Gear selectivity",
                help = "Takes the place of the fleets' own.",
                range = "[0, 1]",
                openMse = "L5, LFS, Vmaxlen")
        @Nullable
        Schedule selectivity,

        @Param(
                label = "Fleets",
                help = "Those that size limits and gear apply to. Left out, all.",
                fallback = "[]",
                axes = {Axis.NONE, Axis.FLEET},
                maxItems = OperatingModel.MOST_FLEETS)
        List<String> fleets,

        @Param(
                label = "Retention curve",
                help = "A minimum size that sets in gradually, or that follows the stock's biology.")
        @Nullable
        Retention retention,

        @Param(
                label = "Close the first area",
                help = "Whatever the OM calls it.",
                fallback = "false",
                openMse = "Spatial")
        boolean closeFirstArea,

        @Param(
                label = "Reallocate effort",
                help = "Whether the effort of closed areas moves to the open ones, or is lost.",
                fallback = "true",
                openMse = "Allocate")
        boolean reallocateEffort)
        implements Checked {

    public static final Measures NONE = new Measures(null, List.of(), null, null, null, List.of());

    /** Measures with no retention curve, whose closed areas are named and give up their effort to the others. */
    public Measures(
            @Nullable Double effortLimit,
            List<String> closedAreas,
            @Nullable Double minimumSize,
            @Nullable Double maximumSize,
            @Nullable Schedule selectivity,
            List<String> fleets) {
        this(effortLimit, closedAreas, minimumSize, maximumSize, selectivity, fleets, null, false, true);
    }

    public boolean closesAreas() {
        return closeFirstArea || !closedAreas.isEmpty();
    }

    public boolean limitsSize() {
        return minimumSize != null || maximumSize != null || retention != null;
    }

    @Override
    public void check(Problems problems) {
        if (minimumSize != null && maximumSize != null && maximumSize <= minimumSize) {
            problems.at("maximumSize").add("must be above the minimum size");
        }
    }

    /** Reports the measures that an OM cannot represent. */
    public void checkAgainst(OperatingModel model, Problems problems) {
        String source = "the OM " + Words.quote(model.name());
        List<String> areas = model.areaNames();
        for (int i = 0; i < closedAreas.size(); i++) {
            problems.at("closedAreas").at(i).requireKnown("area of " + source + ":", closedAreas.get(i), areas);
        }
        if (closesAreas()
                && areas.size() > (closeFirstArea ? 1 : 0)
                && closedAreas.containsAll(areas.subList(closeFirstArea ? 1 : 0, areas.size()))) {
            problems.at("closedAreas").add("must leave an area of " + source + " open");
        }
        for (int i = 0; i < fleets.size(); i++) {
            problems.at("fleets").at(i).requireKnown("fleet of " + source + ":", fleets.get(i), model.fleetNames());
        }
        if (limitsSize() && model.sexes().stream().anyMatch(sex -> sex.growth() == null)) {
            problems.at(minimumSize != null ? "minimumSize" : maximumSize != null ? "maximumSize" : "retention")
                    .add("needs growth for every sex, which " + source + " does not give");
        }
        if (selectivity != null) {
            new ScheduleCheck(model).gear(selectivity, problems.at("selectivity"));
        }
    }
}
