package org.leadline.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Warning;

/** A run's warnings for a terminal: one line for each MP and kind, over all OMs. */
public final class WarningLines {
    private WarningLines() {}

    public static String of(Remark remark) {
        return (remark.warns() ? "Warning: " : "Note: ") + remark.message();
    }

    public static List<String> of(Study study, List<Warning> warnings) {
        Map<String, Long> simulations = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            String about =
                    warning.mp() < 0 ? "" : study.procedures().get(warning.mp()).name() + ": ";
            simulations.merge("Warning: " + about + warning.message(), (long) warning.simulations(), Long::sum);
        }
        long total = (long) study.simulations() * study.operatingModels().size();
        return simulations.entrySet().stream()
                .map(line -> line.getKey()
                        + (line.getValue() == 0 ? "" : " (in " + line.getValue() + " of " + total + " simulations)"))
                .toList();
    }
}
