package org.leadline.frontend.imports;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.formats.synthesis.BorrowedDraws;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;

/** The options and the files of an import. When an option changes, the files are read again. */
final class ChosenFiles extends Div implements FileSection.Page {
    /** In bytes, of all the files that one page keeps. */
    private static final long MOST_KEPT = 1L << 30;

    private final List<FileSection> sections = new CopyOnWriteArrayList<>();
    private final ImportChoices choices = new ImportChoices(this::changed);
    private final Div nothingYet = PageParts.emptyState(
            "No files yet",
            "Choose the Report.sso of Stock Synthesis 3.24 or 3.30, a zip of an assessment's folder or of a grid's (up to "
                    + (ModelFiles.LARGEST >> 20)
                    + " MB each), an openMSE OM workbook (.xlsx), or a file of R (.rds, .RData, .rdat) with an FLStock, a SAM fit, the results of ASAP or BAM, or an openMSE Hist. Several OMs become a set. Nothing is stored until you save.");
    private final ChosenFile.Importer importer;
    private final Supplier<Set<String>> libraryNames;
    private final Consumer<ChosenFiles> listener;
    private final Feed<Set<String>> readings;
    private Set<String> inLibrary = Set.of();
    private boolean reading;

    /** The importer and the library's names are called without the UI's lock, and the listener under it. */
    ChosenFiles(
            Background background,
            ChosenFile.Importer importer,
            Supplier<Set<String>> libraryNames,
            Consumer<ChosenFiles> listener) {
        this.importer = importer;
        this.libraryNames = libraryNames;
        this.listener = listener;
        readings = background.feed(this, this::readAll, this::show);
        addClassName("stack");
        add(choices, nothingYet);
        addDetachListener(detach -> {
            sections.forEach(section -> section.file.discard());
            sections.clear();
        });
    }

    /** Reads an upload, and returns what shows it. */
    Command receive(String name, Path uploaded) {
        long kept = uploaded.toFile().length()
                + sections.stream().mapToLong(section -> section.file.size()).sum();
        if (sections.size() >= ModelFiles.MOST_FILES || kept > MOST_KEPT) {
            return () -> leaveOut(name);
        }
        Set<String> names = libraryNames.get();
        var file = new ChosenFile(name, uploaded);
        try {
            file.read(importer, choices.options());
        } catch (RuntimeException failed) {
            file.discard();
            throw failed;
        }
        return () -> {
            if (cards().size() >= ModelFiles.MOST_FILES) {
                file.discard();
                leaveOut(name);
                return;
            }
            var section = new FileSection(file, this);
            sections.add(section);
            add(section);
            inLibrary = names;
            changed();
        };
    }

    /** The OMs under the names that the user gave them. Refuses while they are not those of the options shown. */
    List<ImportedModel> models() {
        if (!choices.isValid()) {
            throw new InvalidInputException("", "correct the steps per year or the last calendar year");
        }
        if (reading) {
            throw new InvalidInputException("", "the files are still being read with the new choices");
        }
        return BorrowedDraws.among(cards().stream().map(ImportCard::imported).toList());
    }

    /** What saving would do. */
    String status() {
        if (reading) {
            return "Reading the files again…";
        }
        long refused = sections.stream().filter(FileSection::isRefused).count();
        long undecided = sections.stream().filter(FileSection::awaitsChoice).count();
        long failing = cards().stream()
                .filter(card -> !card.imported().warnings().isEmpty())
                .count();
        return Figures.count(cards().size(), "OM")
                + (choices.options().uncertainty() ? ", with uncertainty" + borrowing() : "")
                + (failing == 0 ? "" : "; " + failing + " with a failed check")
                + (undecided == 0
                        ? ""
                        : "; " + Figures.count(undecided, "file") + " left out until you choose an object")
                + (refused == 0 ? "." : "; " + Figures.count(refused, "refused file") + " left out.");
    }

    @Override
    public Set<String> inLibrary() {
        return inLibrary;
    }

    @Override
    public List<ImportCard> cards() {
        return sections.stream().flatMap(section -> section.cards().stream()).toList();
    }

    @Override
    public void changed() {
        show(inLibrary);
        if (reading) {
            readings.refreshNow();
        }
    }

    @Override
    public void drop(FileSection section) {
        sections.remove(section);
        section.file.discard();
        remove(section);
        changed();
    }

    private String borrowing() {
        List<ImportedModel> models = cards().stream().map(ImportCard::imported).toList();
        return models.stream()
                .filter(BorrowedDraws::areNeededBy)
                .collect(Collectors.groupingBy(
                        model -> BorrowedDraws.lenderTo(model, models)
                                .map(lender -> " with the errors of " + lender.name())
                                .orElse(" without standard errors"),
                        TreeMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .map(group -> "; " + group.getValue() + group.getKey())
                .collect(Collectors.joining());
    }

    private Set<String> readAll() {
        sections.forEach(section -> section.file.read(importer, choices.options()));
        return libraryNames.get();
    }

    private void show(Set<String> names) {
        inLibrary = names;
        reading = false;
        for (FileSection section : sections) {
            boolean current = section.show(choices.options());
            section.setClassName("import-stale", !current);
            reading |= !current;
        }
        nothingYet.setVisible(sections.isEmpty());
        listener.accept(this);
    }

    private static void leaveOut(String name) {
        Feedback.refused("An import takes at most " + ModelFiles.MOST_FILES + " OMs and " + (MOST_KEPT >> 20)
                + " MB of files, so " + name + " was left out.");
    }
}
