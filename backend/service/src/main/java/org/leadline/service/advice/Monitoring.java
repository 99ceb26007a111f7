package org.leadline.service.advice;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.engine.monitoring.Monitor;
import org.leadline.engine.monitoring.Prediction;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.study.Study;
import org.leadline.service.accounts.User;
import org.leadline.service.data.DataSets;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;

/** Checks a data set for exceptional circumstances against a run, on the calling thread. Nothing is stored. */
@ApplicationScoped
public class Monitoring {
    /** Others share the server, so a large run is sampled: by number, by estimated time and by the values held. */
    private static final int MOST_TRAJECTORIES = 2000;

    private static final double MOST_SECONDS = 20;
    private static final long MOST_VALUES = 4_000_000;

    private final Runs runs;
    private final Results results;
    private final DataSets dataSets;
    private final Adoptions adoptions;

    /** The last prediction, which serves again while only the data or the protocol change. */
    private volatile @Nullable Kept kept;

    private record Key(String studyHash, int procedure, int through) {}

    private record Kept(Key key, Prediction prediction) {}

    Monitoring(Runs runs, Results results, DataSets dataSets, Adoptions adoptions) {
        this.runs = runs;
        this.results = results;
        this.dataSets = dataSets;
        this.adoptions = adoptions;
    }

    /**
     * Compares a version of a data set with the run's predictions.
     *
     * @param procedure the MP's position in the run, from 0
     */
    public Circumstances check(User user, long runId, int procedure, @Nullable Long dataVersionId, Protocol protocol) {
        Run run = runs.get(user, runId);
        if (run.status() != WorkStatus.COMPLETED) {
            throw RefusedException.conflict("Run " + run.number() + " is not completed, so it predicts nothing yet.");
        }

        if (procedure < 0 || procedure >= run.procedures()) {
            throw new InvalidInputException("mp", "must be from 0 to " + (run.procedures() - 1));
        }
        // The predictions are made again, so an earlier engine's run serves only where its simulations still replay.
        for (int om = 0; !run.engineVersion().equals(Engine.VERSION) && om < run.operatingModels(); om++) {
            results.replay(user, runId, om, procedure, 1);
        }
        DataSet data = dataSets.referenced(user, run.projectId(), dataVersionId, "dataVersionId")
                .data();
        var key = new Key(run.studyHash(), procedure, Monitor.through(data, protocol));
        Kept last = kept;
        if (last == null || !last.key().equals(key)) {
            last = new Kept(key, predict(results.study(user, runId), key));
            kept = last;
        }
        return Monitor.check(last.prediction(), data, adoptions.tacs(user, run.projectId()), protocol);
    }

    private static Prediction predict(Study study, Key key) {
        int[] models = IntStream.range(0, study.operatingModels().size())
                .filter(om -> study.weightInWhole(om) > 0)
                .toArray();
        long values = IntStream.of(models)
                .mapToObj(study::model)
                .mapToLong(model -> (model.observation().indices().size() + 2L)
                        * (model.years().count() + study.projectionYears()))
                .sum();
        double affordable = Math.min(
                MOST_SECONDS / Prediction.secondsPerSimulation(study, key.procedure(), key.through()),
                Math.min((double) MOST_TRAJECTORIES / models.length, (double) MOST_VALUES / values));
        return Prediction.of(study, key.procedure(), key.through(), Math.max(1, (int) affordable));
    }
}
