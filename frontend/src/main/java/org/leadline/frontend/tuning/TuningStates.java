package org.leadline.frontend.tuning;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.RunInput;
import org.leadline.service.support.RefusedException;
import org.leadline.service.tunings.TunedProcedures;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningEvaluation;
import org.leadline.service.tunings.Tunings;

/** Reads how tunings stand. */
@ApplicationScoped
class TuningStates {

    private final Tunings tunings;
    private final TunedProcedures tuned;
    private final ProcedureColours colours;

    TuningStates(Tunings tunings, TunedProcedures tuned, ProcedureColours colours) {
        this.tunings = tunings;
        this.tuned = tuned;
        this.colours = colours;
    }

    TuningState read(User user, long projectId, long tuningId) {
        // The answers come first, so that every evaluation that they name is among those read afterwards.
        TuningEntry entry = tunings.get(user, tuningId);
        if (entry.projectId() != projectId) {
            throw RefusedException.notFound("This project has no tuning " + tuningId + ".");
        }
        List<Trial> trials = new ArrayList<>();
        tunings.evaluations(user, tuningId).stream()
                .sorted(Comparator.comparing(TuningEvaluation::confirmation)
                        .thenComparingInt(stored -> entry.procedures().indexOf(stored.procedure())))
                .forEachOrdered(stored -> trials.add(new Trial(trials.size() + 1, stored, stored.toEvaluation())));
        List<RunInput> inputs = tunings.inputs(user, tuningId);
        return new TuningState(
                entry,
                tunings.tuner(user, tuningId),
                List.copyOf(trials),
                inputs,
                tuned.ofTuning(user, tuningId),
                tunings.fileNames(user, tuningId),
                colours.byName(user, projectId, inputs));
    }
}
