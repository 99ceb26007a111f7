package org.leadline.frontend.imports;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.Command;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.upload.LargeUpload;
import org.leadline.service.accounts.User;
import org.leadline.service.imports.ModelImports;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelSet;
import org.leadline.service.support.RefusedException;

/** Reads Stock Synthesis reports and openMSE workbooks, shows what each would become, and saves them. */
@Route(value = "projects/:project/oms/import", layout = MainLayout.class)
@PermitAll
public final class ImportView extends TitledPage {
    private final CurrentUser currentUser;
    private final ModelImports imports;
    private final Library library;
    private final List<ImportCard> cards = new ArrayList<>();
    private final Div refusals = PageParts.div("stack");
    private final Div listing = PageParts.div("stack");
    private final Div bar = PageParts.div("run-bar");
    private final TextField setName = new TextField("Name of the set", "Imported set", "");
    private final Div nothingYet = PageParts.emptyState(
            "No files yet",
            "Choose the Report.sso of Stock Synthesis 3.24 or 3.30 (up to " + (ModelFiles.LARGEST >> 20)
                    + " MB), or an openMSE OM workbook (.xlsx). Several files become a set. Nothing is stored until you save.");

    @Inject
    public ImportView(CurrentUser currentUser, ModelImports imports, Library library) {
        this.currentUser = currentUser;
        this.imports = imports;
        this.library = library;
        refusals.getElement().setAttribute("aria-live", "polite");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        imports.requireAllowed(user, projectId);
        start("Import operating models");
        cards.clear();
        Stream.of(refusals, listing, bar).forEach(Div::removeAll);
        var problems = new ProblemList();
        boolean lacksProcedures =
                library.inUse(user, projectId, ItemKind.PROCEDURE).isEmpty();
        bar.add(
                problems,
                PageParts.div(
                        "row",
                        setName,
                        PageParts.primaryButton(
                                "Save and set up a run",
                                () -> problems.attempt("Nothing was saved:", () -> save(user, projectId, true))),
                        PageParts.button(
                                "Save",
                                () -> problems.attempt("Nothing was saved:", () -> save(user, projectId, false))),
                        PageParts.hint(
                                lacksProcedures
                                        ? "For a run, the project also gets the MPs "
                                                + String.join(", ", ModelImports.STARTERS) + " to start from."
                                        : "")));
        add(
                PageParts.header(
                        "Import operating models",
                        "Turn an assessment or an openMSE workbook into an OM. Read what was approximated and check the plots, then save.",
                        new LargeUpload(
                                new Button("Choose files"),
                                true,
                                ModelFiles.LARGEST,
                                (name, file) -> read(user, projectId, name, file))),
                refusals,
                nothingYet,
                listing,
                bar);
        refresh();
    }

    private Command read(User user, long projectId, String fileName, Path file) {
        try {
            ImportedModel imported = imports.read(user, projectId, file, fileName);
            Set<String> inLibrary = library.inUse(user, projectId, ItemKind.OPERATING_MODEL).stream()
                    .map(LibraryItem::name)
                    .collect(Collectors.toSet());
            return () -> show(fileName, imported, inLibrary);
        } catch (InvalidInputException invalid) {
            return () -> {
                var problems = new ProblemList();
                refusals.add(problems);
                problems.show("This file cannot be imported:", invalid.problems());
            };
        } catch (RefusedException refused) {
            return () -> Feedback.refused(String.valueOf(refused.getMessage()));
        }
    }

    private void show(String fileName, ImportedModel imported, Set<String> inLibrary) {
        if (cards.size() == ModelFiles.MOST_FILES) {
            Feedback.refused(
                    "An import takes at most " + ModelFiles.MOST_FILES + " files, so " + fileName + " was left out.");
            return;
        }
        List<ImportedModel> all = ModelFiles.withDistinctNames(
                Stream.concat(cards.stream().map(ImportCard::imported), Stream.of(imported))
                        .toList());
        var card = new ImportCard(fileName, all.get(cards.size()), inLibrary, cards.isEmpty(), removed -> {
            cards.remove(removed);
            listing.remove(removed);
            refresh();
        });
        cards.add(card);
        listing.add(card);
        refresh();
    }

    private void refresh() {
        nothingYet.setVisible(cards.isEmpty());
        bar.setVisible(!cards.isEmpty());
        setName.setVisible(cards.size() > 1);
    }

    private void save(User user, long projectId, boolean forRun) {
        ModelImports.Saved saved = imports.save(
                user, projectId, cards.stream().map(ImportCard::imported).toList(), setName.getValue());
        ModelSet set = saved.set();
        Feedback.done(
                set == null
                        ? "Saved " + Words.quote(saved.models().get(0).name()) + " as version "
                                + saved.models().get(0).number() + "."
                        : "Saved " + saved.models().size() + " OMs as the set " + Words.quote(set.name()) + ".");
        if (forRun) {
            imports.prepareRun(user, projectId, saved);
        }
        UI.getCurrent().navigate(forRun ? Links.newRun(projectId) : Links.library(projectId, ItemKind.OPERATING_MODEL));
    }
}
