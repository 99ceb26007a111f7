package org.leadline.service.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.study.Study;

/** The table also queues conditionings, which are never read as runs. */
@Entity(name = "Run")
@SQLRestriction("conditioning = false")
@Table(name = "run")
@SuppressWarnings("NullAway.Init")
class RunEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long projectId;
    String name;

    @Enumerated(EnumType.STRING)
    RunStatus status;

    String studyHash;
    long seed;
    String engineVersion;
    int simulations;
    int modelCount;
    int procedureCount;
    long completedSimulations;
    long earlierSimulations;
    long authorId;
    Instant createdAt;

    boolean deleted;

    @Nullable
    String failure;

    @Nullable
    Long repeatOf;

    /** Set for an evaluation, which users never see as a run. */
    @Nullable
    Long tuningId;

    @Nullable
    String requestKey;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    RunEntity() {}

    RunEntity(
            long projectId, CheckedStudy checked, long authorId, @Nullable Long repeatOf, @Nullable String requestKey) {
        Study study = checked.study();
        this.projectId = projectId;
        this.name = study.name();
        this.status = RunStatus.QUEUED;
        this.studyHash = checked.hash();
        this.seed = study.seed();
        this.engineVersion = Engine.VERSION;
        this.simulations = study.simulations();
        this.modelCount = study.operatingModels().size();
        this.procedureCount = study.procedures().size();
        this.authorId = authorId;
        this.repeatOf = repeatOf;
        this.requestKey = requestKey;
        this.createdAt = Instant.now();
    }

    void markDeleted(boolean value) {
        deleted = value;
    }

    void cancel() {
        status = RunStatus.CANCELLED;
        finishedAt = Instant.now();
    }

    void extendTo(CheckedStudy larger) {
        studyHash = larger.hash();
        simulations = larger.study().simulations();
        if (status == RunStatus.COMPLETED) {
            status = RunStatus.QUEUED;
            earlierSimulations = completedSimulations;
            startedAt = null;
            finishedAt = null;
        }
    }

    Run toRun(String author) {
        long total = (long) simulations * modelCount;
        return new Run(
                id,
                projectId,
                name,
                status,
                modelCount,
                procedureCount,
                simulations,
                seed,
                engineVersion,
                studyHash,
                completedSimulations,
                total,
                secondsLeft(total),
                failure,
                repeatOf,
                author,
                createdAt,
                startedAt,
                finishedAt);
    }

    private @Nullable Double secondsLeft(long total) {
        long done = completedSimulations - earlierSimulations;
        if (status != RunStatus.RUNNING || startedAt == null || done == 0) {
            return null;
        }
        double elapsed = Math.max(0, Duration.between(startedAt, Instant.now()).toMillis()) / 1000.0;
        return elapsed * (total - completedSimulations) / done;
    }
}
