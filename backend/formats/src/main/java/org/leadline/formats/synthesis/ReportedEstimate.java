package org.leadline.formats.synthesis;

import org.leadline.engine.numerics.Portable;

/** A quantity of the assessment under the report's label, with its standard error from the Hessian. */
record ReportedEstimate(String label, double value, double standardError) {

    double cv() {
        return standardError / value;
    }

    /** The standard deviation of its logarithm, taking it as lognormal. */
    double logSd() {
        return Portable.logSd(cv());
    }
}
