package org.leadline.service.runs;

import org.leadline.engine.study.Study;
import org.leadline.service.queue.Work;

/** Work that simulates a study. */
public interface StudyWork extends Work {
    CheckedStudy checked();

    @Override
    default Input input() {
        return checked().input();
    }

    @Override
    default Size size() {
        Study study = checked().study();
        return new Size(
                study.operatingModels().size(),
                study.simulations(),
                study.procedures().size());
    }

    @Override
    default String label(Job job) {
        return "Simulations " + job.firstSimulation() + " to " + (job.firstSimulation() + job.simulations() - 1)
                + " of \"" + checked().study().model(job.modelIndex()).name() + "\"";
    }
}
