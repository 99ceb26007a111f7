package org.leadline.service.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.study.Study;
import org.leadline.service.queue.WorkState;

/** What a run has beyond its work, whose id it shares. */
@Entity(name = "Run")
@Table(name = "run")
@SuppressWarnings("NullAway.Init")
class RunEntity {
    @Id
    Long id;

    long projectId;

    @Generated
    int number;

    String name;
    long seed;
    boolean deleted;

    @Nullable
    Long repeatOf;

    @Formula("(select original.number from run original where original.id = repeat_of)")
    @Nullable
    Integer repeatOfNumber;

    RunEntity() {}

    RunEntity(long id, long projectId, Study study, @Nullable Long repeatOf) {
        this.id = id;
        this.projectId = projectId;
        this.name = study.name();
        this.seed = study.seed();
        this.repeatOf = repeatOf;
    }

    void markDeleted(boolean value) {
        deleted = value;
    }

    Run toRun(WorkState work, String author) {
        return new Run(
                id,
                projectId,
                number,
                name,
                work.status(),
                work.size().models(),
                work.size().procedures(),
                work.size().simulations(),
                seed,
                work.engineVersion(),
                work.inputHash(),
                work.completed(),
                work.total(),
                work.secondsLeft(),
                work.failure(),
                repeatOf,
                repeatOfNumber,
                author,
                work.createdAt(),
                work.startedAt(),
                work.finishedAt());
    }
}
