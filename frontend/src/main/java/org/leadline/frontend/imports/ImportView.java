package org.leadline.frontend.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.upload.LargeUpload;
import org.leadline.service.accounts.User;
import org.leadline.service.imports.ModelImports;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelSet;

/** Reads assessments and openMSE's files, shows what each would become, and saves them. */
@Route(value = "projects/:project/oms/import", layout = MainLayout.class)
@PermitAll
public final class ImportView extends TitledPage {
    private final CurrentUser currentUser;
    private final ModelImports imports;
    private final Library library;
    private final Background background;

    @Inject
    public ImportView(CurrentUser currentUser, ModelImports imports, Library library, Background background) {
        this.currentUser = currentUser;
        this.imports = imports;
        this.library = library;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        imports.requireAllowed(user, projectId);
        start("Import operating models");
        var setName = new TextField("Name of the set", "Imported set", "");
        var problems = new ProblemList();
        var status = PageParts.hint("");
        status.getElement().setAttribute("role", "status");
        Div bar = PageParts.div("run-bar");
        var files = new ChosenFiles(
                background,
                (file, name, options, covar) -> imports.read(user, projectId, file, name, options, covar),
                () -> library.inUse(user, projectId, ItemKind.OPERATING_MODEL).stream()
                        .map(LibraryItem::name)
                        .collect(Collectors.toSet()),
                now -> {
                    bar.setVisible(!now.cards().isEmpty());
                    setName.setVisible(now.cards().size() > 1);
                    status.setText(now.status());
                    problems.setVisible(false);
                });
        Consumer<Boolean> save = forRun -> problems.attempt("Nothing was saved:", () -> {
            List<ImportedModel> models = files.models();
            confirm(models, () -> save(user, projectId, models, setName.getValue(), forRun));
        });
        boolean lacksProcedures =
                library.inUse(user, projectId, ItemKind.PROCEDURE).isEmpty();
        bar.setVisible(false);
        bar.add(
                problems,
                PageParts.div(
                        "row",
                        setName,
                        PageParts.primaryButton("Save and set up a run", () -> save.accept(true)),
                        PageParts.button("Save", () -> save.accept(false)),
                        status,
                        PageParts.hint(
                                lacksProcedures
                                        ? "For a run, the project also gets the MPs "
                                                + String.join(", ", ModelImports.STARTERS) + " to start from."
                                        : "")));
        add(
                PageParts.header(
                        "Import operating models",
                        "Turn an assessment, or a workbook or Hist of openMSE, into an OM. Read what was approximated and check the plots, then save.",
                        new LargeUpload(new Button("Choose files"), true, ModelFiles.LARGEST, files::receive)),
                files,
                bar);
    }

    /** An OM that fails its own check is saved only if the user insists. */
    private static void confirm(List<ImportedModel> models, Runnable save) {
        Component[] causes = models.stream()
                .filter(model -> !model.warnings().isEmpty())
                .map(model -> PageParts.notice(model.name() + ":", Tone.CAUTION, model.warnings()))
                .toArray(Component[]::new);
        if (causes.length == 0) {
            save.run();
        } else {
            Prompt.open(
                    models.stream()
                                    .allMatch(model -> model.warnings().isEmpty()
                                            || model.comparisons().isEmpty())
                            ? "Some values may not be what was meant"
                            : causes.length == 1
                                    ? "An OM disagrees with its assessment"
                                    : causes.length + " OMs disagree with their assessments",
                    "Results may differ from what the file implies. If you save, every run repeats these warnings.",
                    "Save anyway",
                    save,
                    causes);
        }
    }

    private void save(User user, long projectId, List<ImportedModel> models, String setName, boolean forRun) {
        ModelImports.Saved saved = imports.save(user, projectId, models, setName);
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
