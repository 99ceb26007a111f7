package org.leadline.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Warning;

/** A run's warnings for a terminal: one line for each MP and kind, over all OMs. */
public final class WarningLines {
    private WarningLines() {}

    public static String of(Remark remark) {
        return (remark.warns() ? "Warning: " : "Note: ") + remark.message();
    }

    public static List<String> of(Study study, List<Warning> warnings) {
        Map<String, List<Warning>> lines = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            String about =
                    warning.mp() < 0 ? "" : study.procedures().get(warning.mp()).name() + ": ";
            lines.computeIfAbsent("Warning: " + about + warning.message(), line -> new ArrayList<>())
                    .add(warning);
        }
        return lines.entrySet().stream()
                .map(line -> line.getKey() + extent(study, line.getValue()))
                .toList();
    }

    private static String extent(Study study, List<Warning> same) {
        int models = study.operatingModels().size();
        long simulations = same.stream().mapToLong(Warning::simulations).sum();
        if (simulations > 0) {
            return " (in " + simulations + " of " + (long) study.simulations() * models + " simulations)";
        }
        int om = same.get(0).om();
        if (om < 0 || models == 1) {
            return "";
        }
        return " (in "
                + (same.size() == 1 ? Words.quote(study.model(om).name()) : same.size() + " of " + models + " OMs")
                + ")";
    }
}
