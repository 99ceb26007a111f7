package org.leadline.service.tunings;

import java.util.List;
import org.leadline.service.runs.CheckedStudy;
import org.leadline.service.runs.JobPlan;
import org.leadline.service.runs.StudyWork;
import org.leadline.worker.messaging.WorkKind;

/** The simulations of one candidate, of which only the metrics are kept. They are cut for that many worker threads. */
record EvaluationWork(CheckedStudy checked, @Override Long group, int threads) implements StudyWork {
    @Override
    public WorkKind kind() {
        return WorkKind.EVALUATION;
    }

    @Override
    public List<Job> jobs() {
        return JobPlan.forEvaluation(checked.study(), threads);
    }
}
