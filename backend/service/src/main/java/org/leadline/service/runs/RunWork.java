package org.leadline.service.runs;

import java.util.List;
import org.leadline.worker.messaging.WorkKind;

/** A run's simulations from the given one on, whose trajectories are kept. */
record RunWork(CheckedStudy checked, int firstSimulation) implements StudyWork {
    @Override
    public WorkKind kind() {
        return WorkKind.RUN;
    }

    @Override
    public List<Job> jobs() {
        return JobPlan.of(checked.study(), firstSimulation);
    }
}
