package org.leadline.worker.messaging;

/** What a job's input is, and what its blocks hold. */
public enum WorkKind {
    /** A study; each simulation's trajectories. */
    RUN,
    /** A study; each simulation's metrics. */
    EVALUATION,
    /** A conditioning; the fit of one cell, which counts as that model's only simulation. */
    FIT
}
