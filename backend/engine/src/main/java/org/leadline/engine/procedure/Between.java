package org.leadline.engine.procedure;

import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;

/** How often the stock is assessed, and what sets the TAC in the updates between. */
@Tagged
public sealed interface Between permits Between.Constant, Between.Projection, Between.Interim {
    String EVERY = "A failed assessment is tried again at the next update.";

    int every();

    @Variant(tag = "constant", label = "Constant", help = "The TAC stays as the last assessment set it.")
    record Constant(
            @Param(
                    label = "Assess every",
                    help = EVERY,
                    unit = "years",
                    range = "[1, 200]",
                    fallback = "1",
                    openMse = "assessment_frequency")
            int every)
            implements Between {}

    @Variant(
            tag = "projection",
            label = "Projection",
            help = "The TAC follows the fitted model, run forward at the rule's F.")
    record Projection(
            @Param(
                    label = "Assess every",
                    help = EVERY,
                    unit = "years",
                    range = "[1, 200]",
                    fallback = "5",
                    openMse = "assessment_interval")
            int every)
            implements Between {}

    /** Huynh et al. (2020): TAC = Cref (I + b s) / (Iref + b s), with Iref the assessment's last predicted index. */
    @Variant(tag = "interim", label = "Interim", help = "The TAC moves with the assessment's first index.")
    record Interim(
            @ParamOf(Projection.class) int every,

            @Param(
                    label = "Index is",
                    help = "Buffer and none take the latest value; buffer also dampens the change.",
                    fallback = "\"buffer\"",
                    openMse = "type")
            Smoothing index,

            @Param(
                    label = "Buffer",
                    help = "For buffer: multiplies the standard deviation of the log residuals.",
                    range = "[0, 100]",
                    fallback = "1",
                    openMse = "type_par")
            double buffer,

            @Param(
                    label = "Years averaged",
                    help = "For mean.",
                    unit = "years",
                    range = "[1, 100]",
                    fallback = "3",
                    openMse = "type_par")
            int meanYears,

            @Param(
                    label = "Span",
                    help = "For loess: larger is smoother.",
                    range = "(0, 10]",
                    fallback = "0.75",
                    openMse = "type_par")
            double span,

            @Param(
                    label = "Buffer relative to the index",
                    help = "For buffer: multiplies it by the predicted index, so that the index's units do not matter.",
                    fallback = "false")
            boolean relativeBuffer)
            implements Between {

        public Interim(int every, Smoothing index, double buffer, int meanYears, double span) {
            this(every, index, buffer, meanYears, span, false);
        }
    }

    enum Smoothing implements Keyed {
        BUFFER,
        MEAN,
        LOESS,
        NONE
    }
}
