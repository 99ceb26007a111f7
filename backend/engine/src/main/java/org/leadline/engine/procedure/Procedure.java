package org.leadline.engine.procedure;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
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
        Measures measures,

        @Param(
                label = "Rules by fleet",
                help = "Each advises some fleets. The others take their share of the advice of the MP's own rule.",
                fallback = "[]",
                maxItems = OperatingModel.MOST_FLEETS)
        List<FleetRule> byFleet)
        implements Checked {

    /** An MP with one rule for all fleets. */
    public Procedure(
            String name,
            @Nullable String description,
            Rule rule,
            double tune,
            Timetable schedule,
            Management management,
            Measures measures) {
        this(name, description, rule, tune, schedule, management, measures, List.of());
    }

    @Override
    public void check(Problems problems) {
        checkRule(rule, tune, management, problems);
        Set<String> advised = new HashSet<>();
        for (int i = 0; i < byFleet.size(); i++) {
            FleetRule part = byFleet.get(i);
            Problems here = problems.at("byFleet").at(i);
            for (int k = 0; k < part.fleets().size(); k++) {
                if (!advised.add(part.fleets().get(k))) {
                    here.at("fleets")
                            .at(k)
                            .add(Words.quote(part.fleets().get(k)) + " is named twice; a fleet follows one rule");
                }
            }
            if (!part.rule().advisesEffort() && part.management().tacCounts() != management.tacCounts()) {
                here.at("management")
                        .at("tacCounts")
                        .add("must be " + Words.quote(management.tacCounts().key())
                                + ", as in the MP's management; all of an MP's TACs count the same");
            }
        }
    }

    static void checkRule(Rule rule, double tune, Management management, Problems problems) {
        rule.checkTune(tune, problems.at("tune"));
        if (rule.advisesEffort() && (management.cap() != null || management.abcToTac() != 1)) {
            problems.at("management")
                    .at(management.cap() != null ? "cap" : "abcToTac")
                    .add("applies to a TAC, and this rule sets none");
        }
    }

    /** Its own rule, and then those by fleet. */
    public Stream<Rule> rules() {
        return Stream.concat(Stream.of(rule), byFleet.stream().map(FleetRule::rule));
    }

    /** Whether any of its rules reads the OM's true state. */
    public boolean usesTruth() {
        return rules().anyMatch(Rule::usesTruth);
    }

    /** Warns of settings that do not do what they seem to: those that compound, depend on units or have no effect. */
    public List<Remark> warnings() {
        return warnings(List.of());
    }

    /** The same, where a tuning varies the parameters at these paths. */
    public List<Remark> warnings(List<String> varied) {
        return SettingWarnings.of(this, varied);
    }

    /** The warning against varying the parameter at a path, where it acts again at every update, or not at all. */
    public Optional<Remark> warningAgainstTuning(String path) {
        return SettingWarnings.ofFactor(this, path, SettingWarnings.EXAMPLE);
    }

    /** What the MP reads beyond the catches. */
    public Set<Datum> reads() {
        return rules().map(Rule::reads).reduce(Regulations.reads(measures), Datum::union);
    }

    /** Reports what the MP needs and the setting lacks. */
    public void checkAgainst(Setting setting, Problems problems) {
        rule.checkAgainst(setting, problems.at("rule"));
        setting.require(Regulations.reads(measures), problems.at("measures"));
        OperatingModel model = setting.model();
        if (model != null) {
            measures.checkAgainst(model, problems.at("measures"));
            for (int i = 0; i < byFleet.size(); i++) {
                byFleet.get(i)
                        .checkAgainst(model, setting, problems.at("byFleet").at(i));
            }
        } else if (!byFleet.isEmpty()) {
            problems.at("byFleet")
                    .add(
                            "rules by fleet work only in a simulation, since " + setting.source()
                                    + " has no catches, shares or earlier TACs by fleet. Apply each rule as an MP of its own, to the catches and TACs that it is to see");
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
                measures,
                byFleet);
    }
}
