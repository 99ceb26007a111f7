package org.leadline.frontend.chart;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;
import org.leadline.service.runs.Runs;

/** Gives each MP the same colour on every page of its project. */
@ApplicationScoped
public class ProcedureColours {
    private final Library library;
    private final Runs runs;

    ProcedureColours(Library library, Runs runs) {
        this.library = library;
        this.runs = runs;
    }

    /** By the MP's id in the library. */
    public Map<Long, Colour> ofProject(User user, long projectId) {
        List<Long> ids = oldestFirst(user, projectId);
        return IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, Palette::ofProcedure));
    }

    /** In the order of the run's study. No two are the same. */
    public List<Colour> ofRun(User user, Run run) {
        return of(user, run.projectId(), procedures(runs.inputs(user, run.id())));
    }

    /** Of the MPs among a study's inputs. No two are the same. */
    public Map<String, Colour> byName(User user, long projectId, List<RunInput> inputs) {
        List<RunInput> procedures = procedures(inputs);
        List<Colour> colours = of(user, projectId, procedures);
        return IntStream.range(0, procedures.size())
                .boxed()
                .collect(Collectors.toMap(i -> procedures.get(i).name(), colours::get));
    }

    private List<Colour> of(User user, long projectId, List<RunInput> procedures) {
        List<Long> ids = oldestFirst(user, projectId);
        return Palette.ofProcedures(
                procedures.stream().map(input -> ids.indexOf(input.itemId())).toList());
    }

    private static List<RunInput> procedures(List<RunInput> inputs) {
        return inputs.stream()
                .filter(input -> input.kind() == ItemKind.PROCEDURE)
                .sorted(Comparator.comparingInt(RunInput::position))
                .toList();
    }

    private List<Long> oldestFirst(User user, long projectId) {
        return Stream.of(false, true)
                .flatMap(archived -> library.list(user, projectId, ItemKind.PROCEDURE, "", archived).stream())
                .map(LibraryItem::id)
                .sorted()
                .toList();
    }
}
