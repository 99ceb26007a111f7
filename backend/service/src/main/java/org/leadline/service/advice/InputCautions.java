package org.leadline.service.advice;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.AdviceRecord;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;
import org.leadline.service.runs.Runs;

/** Finds where the inputs of advice depart from what was adopted or tested, which would change a TAC unnoticed. */
@ApplicationScoped
class InputCautions {

    private static final int RUNS_SEARCHED = 20;

    private final Adoptions adoptions;
    private final Runs runs;
    private final Library library;

    InputCautions(Adoptions adoptions, Runs runs, Library library) {
        this.adoptions = adoptions;
        this.runs = runs;
        this.library = library;
    }

    List<String> of(
            User user,
            long projectId,
            DataSet data,
            int year,
            @Nullable Double lastTac,
            List<LibraryVersion> procedures) {
        Optional<AdoptedAdvice> earlier = adoptions.list(user, projectId).stream()
                .filter(adopted -> adopted.year() < year)
                .findFirst();
        List<String> cautions = new ArrayList<>();
        ofLastTac(lastTac == null ? data.tacs().get(year - 1) : lastTac, year, earlier)
                .ifPresent(cautions::add);
        earlier.filter(adopted -> adopted.lastHistoricalYear() != data.lastHistoricalYear())
                .ifPresent(adopted -> cautions.add(otherHistory(
                        "The advice for " + adopted.year() + " was given", adopted.lastHistoricalYear(), data)));
        cautions.addAll(ofTests(user, projectId, data, procedures));
        return List.copyOf(cautions);
    }

    private static Optional<String> ofLastTac(@Nullable Double lastTac, int year, Optional<AdoptedAdvice> earlier) {
        Double adopted = earlier.map(AdoptedAdvice::tac).orElse(null);
        int adoptedYear = earlier.map(AdoptedAdvice::year).orElse(0);
        if (lastTac == null) {
            return Optional.of("The data have no TAC for " + (year - 1)
                    + ", so the last catch stands in for it, unless a procedure fixes that TAC or set it since its first year."
                    + (adopted == null
                            ? ""
                            : " The TAC adopted for " + adoptedYear + " was " + Words.number(adopted)
                                    + "; give it as the last TAC if it applied."));
        }
        return adopted != null
                        && adoptedYear == year - 1
                        && Math.abs(lastTac - adopted) > AdviceRecord.SAME_TAC * adopted
                ? Optional.of("The last TAC is " + Words.number(lastTac) + " here, but " + Words.number(adopted)
                        + " was adopted for " + adoptedYear + ".")
                : Optional.empty();
    }

    /** Looks at the newest run of each MP, and at that run's first OM. */
    private List<String> ofTests(User user, long projectId, DataSet data, List<LibraryVersion> procedures) {
        Set<Long> unseen =
                new HashSet<>(procedures.stream().map(LibraryVersion::id).toList());
        List<String> cautions = new ArrayList<>();
        List<Run> completed = runs.list(user, projectId).stream()
                .filter(run -> run.status() == WorkStatus.COMPLETED)
                .limit(RUNS_SEARCHED)
                .toList();
        for (Run run : completed) {
            List<RunInput> inputs = unseen.isEmpty() ? List.of() : runs.inputs(user, run.id());
            List<RunInput> tested = inputs.stream()
                    .filter(input -> unseen.contains(input.versionId()))
                    .toList();
            tested.forEach(input -> unseen.remove(input.versionId()));
            String who = String.join(", ", tested.stream().map(RunInput::name).toList())
                    + (tested.size() == 1 ? " was" : " were") + " tested in run " + run.number();
            inputs.stream()
                    .filter(input -> input.kind() == ItemKind.OPERATING_MODEL && !tested.isEmpty())
                    .findFirst()
                    .map(model -> library.version(user, model.versionId())
                            .definition()
                            .at("/years/lastHistorical")
                            .asInt())
                    .filter(last -> last != data.lastHistoricalYear())
                    .ifPresent(last -> cautions.add(otherHistory(who, last, data)));
        }
        return cautions;
    }

    private static String otherHistory(String what, int other, DataSet data) {
        return what + " with " + other + " as the last historical year, and here it is " + data.lastHistoricalYear()
                + ". A rule that calibrates on the history is the same rule only with the same year.";
    }
}
