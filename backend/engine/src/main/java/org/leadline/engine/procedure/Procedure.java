package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Measures;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** A management procedure: a rule, when it is applied, and how its answer becomes a catch. */
public record Procedure(
        @Param(label = "Name", help = "Shown in results.", fallback = "\"MP\"")
        String name,

        @Param(label = "Description", longText = true, help = "What the procedure is meant to do.") @Nullable
        String description,

        @Param(label = "Rule", help = "Turns data into a catch.")
        Rule rule,

        @Param(
                label = "Tuning parameter",
                help =
                        "Multiplies the rule's catch or F; in index-target rules, the target index. It compounds in a rule that starts from the last TAC.",
                range = "[0, 1000]",
                fallback = "1",
                openMse = "tunepar")
        double tune,

        @Param(label = "Schedule", help = "When the TAC is set, and from which data.", fallback = "{}")
        Timetable schedule,

        @Param(label = "Management", help = "From the rule's catch to the landings.", fallback = "{}")
        Management management,

        @Param(
                label = "Other measures",
                help = "Limits on effort, areas, sizes and gear, alone or with a TAC.",
                fallback = "{}")
        Measures measures)
        implements Checked {

    static final String UNITS = "units";
    private static final String COMPOUNDS = "compounds";
    private static final String ABC_TO_TAC = "management.abcToTac";
    private static final int UPDATES_SHOWN = 10;

    @Override
    public void check(Problems problems) {
        rule.checkTune(tune, problems.at("tune"));
        if (rule.advisesEffort() && (management.cap() != null || management.abcToTac() != 1)) {
            problems.at("management")
                    .at(management.cap() != null ? "cap" : "abcToTac")
                    .add("applies to a TAC, and this rule sets none");
        }
    }

    /** Warns of settings that do not do what they seem to: those that compound, depend on units or have no effect. */
    public List<Remark> warnings() {
        return warnings(List.of());
    }

    /** The same, where a tuning varies the parameters at these paths. */
    public List<Remark> warnings(List<String> varied) {
        List<Remark> warnings = new ArrayList<>();
        rule.dependenceOnUnits().ifPresent(message -> warnings.add(Remark.warning(UNITS, message)));
        for (String path : List.of(TuningRange.TUNE, ABC_TO_TAC)) {
            double factor = path.equals(ABC_TO_TAC) ? management.abcToTac() : tune;
            if (varied.contains(path)) {
                compounding(path).ifPresent(warnings::add);
            } else if (factor != 1) {
                compounding(path, factor).ifPresent(warnings::add);
            }
        }
        if (schedule.dataLag() > 0 && rule.ignoresLag()) {
            warnings.add(
                    Remark.warning(
                            "lag-ignored",
                            "The data lag does not hold back the true stock, which this rule reads in the advice year. For a lagged truth, use the assessment shortcut with a CV of 0"));
        }
        return warnings;
    }

    /** The warning against varying the parameter at a path, where it acts again at every update. */
    public Optional<Remark> compounding(String path) {
        return compounding(path, 0.9);
    }

    private Optional<Remark> compounding(String path, double value) {
        boolean compounds = path.equals(TuningRange.TUNE)
                ? rule.tuneCompounds()
                : path.equals(ABC_TO_TAC) && rule.startsFromLastAdvice() && !rule.advisesEffort();
        if (!compounds) {
            return Optional.empty();
        }
        String better = rule.tuningRange().path();
        return Optional.of(Remark.warning(
                COMPOUNDS,
                "The setting " + path + " compounds, since the rule starts from the last "
                        + (rule.advisesEffort() ? "effort" : "TAC or catch") + ": a factor of " + Words.number(value)
                        + " acts again at every update, and "
                        + UPDATES_SHOWN + " updates make it " + Words.brief(Portable.pow(value, UPDATES_SHOWN))
                        + (better.equals(TuningRange.TUNE) && rule.tuneCompounds()
                                ? ". Keep it near 1"
                                : ". Leave it at 1, and change " + better + " instead")));
    }

    /** What the MP reads beyond the catches. */
    public Set<Datum> reads() {
        return Datum.union(rule.reads(), Regulations.reads(measures));
    }

    /** Reports what the MP needs and the setting lacks. */
    public void checkAgainst(Setting setting, Problems problems) {
        rule.checkAgainst(setting, problems.at("rule"));
        setting.require(Regulations.reads(measures), problems.at("measures"));
        if (setting.model() != null) {
            measures.checkAgainst(setting.model(), problems.at("measures"));
        }
    }

    /** This procedure with further fixed TACs, which take the place of its own in their years. */
    public Procedure withFixedTacs(Map<Integer, Double> tacs) {
        NavigableMap<Integer, Double> all = new TreeMap<>(schedule.fixedTacs());
        all.putAll(tacs);
        return new Procedure(
                name,
                description,
                rule,
                tune,
                new Timetable(
                        schedule.firstYear(), schedule.interval(), schedule.dataLag(), schedule.surveyEvery(), all),
                management,
                measures);
    }
}
