package org.leadline.frontend.replay;

import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.model.Measures;
import org.leadline.engine.procedure.Advice;
import org.leadline.frontend.shell.Figures;

/** The effort and the other measures that hold in a year, in words. */
public final class MeasureList {
    private static final int DIGITS = 4;

    private MeasureList() {}

    public static List<String> of(Advice advice, String lengthUnit) {
        List<String> lines = new ArrayList<>();
        if (Double.isFinite(advice.effort())) {
            lines.add("Effort is " + (Double.isFinite(advice.tac()) ? "at most " : "")
                    + Figures.significant(advice.effort(), DIGITS) + " times that of the last historical year");
        }
        Measures measures = advice.measures();
        if (!measures.closedAreas().isEmpty()) {
            lines.add("Closed: " + String.join(", ", measures.closedAreas())
                    + (measures.reallocateEffort() ? "" : ", whose effort is lost"));
        }
        String fleets = measures.fleets().isEmpty() ? "" : " (" + String.join(", ", measures.fleets()) + ")";
        if (measures.minimumSize() != null) {
            lines.add("Fish under " + length(measures.minimumSize(), lengthUnit) + " are released" + fleets);
        }
        if (measures.retention() != null) {
            lines.add(
                    "Retention rises from 5% at " + length(measures.retention().length5(), lengthUnit) + " to full at "
                            + length(measures.retention().lengthFull(), lengthUnit) + fleets);
        }
        if (measures.maximumSize() != null) {
            lines.add("Fish over " + length(measures.maximumSize(), lengthUnit) + " are released" + fleets);
        }
        if (measures.selectivity() != null) {
            lines.add("The gear has the MP's selectivity" + fleets);
        }
        return lines;
    }

    private static String length(double value, String unit) {
        return (Figures.significant(value, DIGITS) + " " + unit).strip();
    }
}
