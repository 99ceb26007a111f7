package org.leadline.engine.model;

import org.leadline.engine.definition.Param;

/** How what is taken differs from what is allowed: by bias times lognormal AR(1) error of mean 1. */
public record Implementation(
        @Param(
                label = "Bias",
                help = "Taken over allowed, on average: 1.1 is an overage of 10%.",
                range = "[0, 10]",
                fallback = "1",
                openMse = "TACFrac")
        Uncertain bias,

        @Param(label = "CV", help = "Of the error in each year.", range = "[0, 3]", fallback = "0", openMse = "TACSD")
        Uncertain cv,

        @Param(
                label = "Autocorrelation",
                help = "Of the log error from one year to the next.",
                range = "(-1, 1)",
                fallback = "0")
        Uncertain autocorrelation,

        @Param(
                label = "Unreported catch",
                help = "Taken in the projection on top of what the data show: 0.1 is 10% more.",
                range = "[0, 10]",
                fallback = "0")
        Uncertain unreported) {
    /** With all of the catch reported. */
    public Implementation(Uncertain bias, Uncertain cv, Uncertain autocorrelation) {
        this(bias, cv, autocorrelation, new Uncertain.Fixed(0));
    }
}
