package org.leadline.formats.conditioning;

import java.util.List;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.model.Area;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.Years;

/** Refuses, by name, the parts of an OM whose equations the fit does not repeat. */
final class Unfittable {
    private static final String CANNOT = " cannot be conditioned; ";

    private Unfittable() {}

    /** Throws with every such part, placed under the OM's key. The years are those of the data. */
    static void refuse(OperatingModel model, Years years, String baseKey) {
        Problems problems = new Problems().at(baseKey);
        if (model.seasons().count() > 1) {
            problems.at("seasons").at("lengths").add("seasons" + CANNOT + "the fit takes the year as one step");
        }
        if (model.seasons().spawningTime() > 0) {
            problems.at("seasons")
                    .at("spawningTime")
                    .add("a later spawning time" + CANNOT + "the fit counts SSB at the start of the year");
        }
        if (!model.draws().isEmpty()) {
            problems.at("draws").add("draws" + CANNOT + "remove them, since the fit makes its own");
        }
        if (model.referencePoints().dynamic()) {
            problems.at("referencePoints")
                    .at("dynamic")
                    .add("dynamic reference points" + CANNOT + "make them dynamic in the conditioned OM");
        }
        if (model.sexes().size() > 1 && model.sexes().get(0).recruits() != null) {
            problems.at("sexes")
                    .at(0)
                    .at("recruits")
                    .add("shares of the recruits by year" + CANNOT + "give each sex one recruitShare");
        }
        recruitment(model.recruitment(), years, problems.at("recruitment"));
        if (model.areas().size() > 1) {
            areas(model, problems);
        }
        problems.throwIfAny();
    }

    private static void recruitment(Recruitment recruitment, Years years, Problems problems) {
        if (!(recruitment instanceof Recruitment.Curve)) {
            problems.at("type")
                    .add(recruitment.getClass().getAnnotation(Variant.class).tag() + " recruitment" + CANNOT
                            + "conditioning needs a stock-recruit curve of the type beverton-holt or ricker");
        }
        String estimated = " must start after " + years.lastHistorical()
                + ", since the recruitment of the years with data is estimated";
        Recruitment.Crash crash = recruitment.crash();
        if (crash != null && crash.from() <= years.lastHistorical()) {
            problems.at("crash").add("a crash" + estimated);
        }
        Recruitment.Regimes regimes = recruitment.regimes();
        if (regimes == null || regimes.from() == null || regimes.from() > years.lastHistorical()) {
            return;
        }
        if (regimes.cycle().size() > 1 || regimes.cycle().get(0).level().highest() == 0) {
            problems.at("regimes").add("regimes that alternate, or that have no recruits," + estimated);
        } else if (regimes.from() <= years.first()) {
            problems.at("regimes")
                    .at("from")
                    .add("must be after " + years.first()
                            + ", the first year with data, or the regime cannot be told from R0");
        }
    }

    private static void areas(OperatingModel model, Problems problems) {
        String oneArea = CANNOT + "the fit takes the stock as one area";
        for (int a = 0; a < model.areas().size(); a++) {
            Area area = model.areas().get(a);
            if (area.schedules().findAny().isPresent()) {
                problems.at("areas")
                        .at(a)
                        .add((area.movement().isEmpty() ? "shares of the recruits or numbers by area" : "movement")
                                + oneArea);
            }
        }
        for (int k = 0; k < model.fleets().size(); k++) {
            if (model.fleets().get(k).area() != null) {
                problems.at("fleets").at(k).at("area").add("a fleet in an area" + oneArea);
            }
        }
        List<Index> indices = model.observation().indices();
        for (int i = 0; i < indices.size(); i++) {
            if (indices.get(i).area() != null) {
                problems.at("observation").at("indices").at(i).at("area").add("an index in an area" + oneArea);
            }
        }
    }
}
