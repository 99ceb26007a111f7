package org.leadline.service.conditionings;

import java.util.List;
import java.util.stream.IntStream;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.service.queue.Work;
import org.leadline.worker.messaging.WorkKind;

/** The fits of a conditioning, with one job for each cell. */
record FitWork(Conditioner conditioner, Work.Input input) implements Work {
    @Override
    public WorkKind kind() {
        return WorkKind.FIT;
    }

    @Override
    public Size size() {
        return new Size(conditioner.cells().size(), 1, 1);
    }

    @Override
    public List<Job> jobs() {
        return IntStream.range(0, size().models())
                .mapToObj(cell -> new Job(cell, 1, 1, 1))
                .toList();
    }

    @Override
    public String label(Job job) {
        return "The fit of \""
                + conditioner.cells().get(job.modelIndex()).model().get("name").textValue() + "\"";
    }
}
