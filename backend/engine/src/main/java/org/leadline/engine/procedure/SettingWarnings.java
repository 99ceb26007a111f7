package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;

/** Finds an MP's settings that do not do what they seem to: those that compound, depend on units or have no effect. */
final class SettingWarnings {
    static final String UNITS = "units";

    /** Stands for the values that a tuning will try. */
    static final double EXAMPLE = 0.9;

    private static final String ABC_TO_TAC = "management.abcToTac";
    private static final String ATTAINMENT = "management.attainment";
    private static final int UPDATES_SHOWN = 10;

    private SettingWarnings() {}

    static List<Remark> of(Procedure procedure, List<String> varied) {
        List<Remark> warnings = new ArrayList<>();
        procedure.rule().dependenceOnUnits().ifPresent(message -> warnings.add(Remark.warning(UNITS, message)));
        for (Map.Entry<String, Double> factor : List.of(
                Map.entry(TuningRange.TUNE, procedure.tune()),
                Map.entry(ABC_TO_TAC, procedure.management().abcToTac()),
                Map.entry(ATTAINMENT, procedure.management().attainment()))) {
            double value = varied.contains(factor.getKey()) ? EXAMPLE : factor.getValue();
            if (value != 1) {
                ofFactor(procedure, factor.getKey(), value).ifPresent(warnings::add);
            }
        }
        if (procedure.schedule().dataLag() > 0 && procedure.rule().ignoresLag()) {
            warnings.add(
                    Remark.warning(
                            "lag-ignored",
                            "The data lag does not hold back the true stock, which this rule reads in the advice year. For a lagged truth, use the assessment shortcut with a CV of 0"));
        }
        for (int i = 0; i < procedure.byFleet().size(); i++) {
            FleetRule part = procedure.byFleet().get(i);
            String start = "byFleet[" + i + "].";
            List<String> own = varied.stream()
                    .filter(path -> path.startsWith(start))
                    .map(path -> path.substring(start.length()))
                    .toList();
            of(part.on(procedure.schedule()), own)
                    .forEach(warning -> warnings.add(
                            Remark.warning(warning.kind(), "For " + part.fleetsInWords() + ": " + warning.message())));
        }
        return warnings;
    }

    static Optional<Remark> ofFactor(Procedure procedure, String path, double value) {
        Rule rule = procedure.rule();
        if (path.equals(TuningRange.TUNE) && !rule.readsTune()) {
            return Optional.of(Remark.warning(
                    "tune-unused", "The setting tune has no effect, since the formula does not read it"));
        }
        boolean compounds = switch (path) {
            case TuningRange.TUNE -> rule.tuneCompounds();
            case ABC_TO_TAC ->
                !rule.advisesEffort() && (rule.startsFromLastAdvice() || crowds(rule.boundsByLastAdvice(), value));
            case ATTAINMENT ->
                rule.startsFromLastCatch() || (rule instanceof DataLimited && crowds(rule.boundsByLastAdvice(), value));
            default -> false;
        };
        if (!compounds) {
            return Optional.empty();
        }
        return Optional.of(Remark.warning(
                "compounds",
                "The setting " + path + " compounds, since the rule "
                        + (rule.startsFromLastAdvice() ? "starts from" : "is bounded by") + " the last "
                        + (rule.advisesEffort() ? "effort" : "TAC or catch")
                        + ": a factor of " + Words.number(value) + " acts again at every update, and " + UPDATES_SHOWN
                        + " updates make it " + Words.brief(Portable.pow(value, UPDATES_SHOWN))
                        + (path.equals(ATTAINMENT) ? "" : remedy(rule))));
    }

    /** Whether a factor takes up more than half of the change that the bounds allow against it. */
    private static boolean crowds(@Nullable Pair bounds, double factor) {
        return bounds != null
                && (factor < 1
                        ? factor * bounds.second() < (1 + bounds.second()) / 2
                        : factor * bounds.first() > (1 + bounds.first()) / 2);
    }

    private static String remedy(Rule rule) {
        String better = rule.tuningRange().path();
        return better.equals(TuningRange.TUNE) && (rule.tuneCompounds() || !rule.readsTune())
                ? ". Keep it near 1"
                : ". Leave it at 1, and change " + better + " instead";
    }
}
