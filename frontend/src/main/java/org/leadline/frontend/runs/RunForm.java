package org.leadline.frontend.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Anchor;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.RunRequest;

/** The fields of a study, which a run and a tuning both need: OMs, MPs, size, fixed TACs and further metrics. */
public final class RunForm {

    private final long projectId;
    private final ModelChooser models;
    private final List<LibraryItem> available;
    private final CheckboxGroup<LibraryItem> procedures;
    private final RunSettings settings;
    private final FixedTacRows tacs;
    private final OwnMetrics metrics;

    RunForm(
            long projectId,
            RunRequest suggested,
            ModelChooser models,
            List<LibraryItem> available,
            CheckboxGroup<LibraryItem> procedures) {
        this.projectId = projectId;
        this.models = models;
        this.available = available;
        this.procedures = procedures;
        settings = new RunSettings(suggested);
        tacs = new FixedTacRows(suggested.fixedTacs());
        metrics = new OwnMetrics(suggested.metrics());
    }

    /** The cards for OMs and MPs, side by side. */
    public Component subjects(String aboutModels, String aboutProcedures) {
        return PageParts.div(
                "pair",
                PageParts.card("Operating models", aboutModels, models),
                PageParts.card(
                        "Procedures",
                        aboutProcedures,
                        available.isEmpty()
                                ? new Anchor(Links.library(projectId, ItemKind.PROCEDURE), "Add a procedure first")
                                : procedures));
    }

    /** The remaining cards. */
    public List<Component> settings() {
        return List.of(
                PageParts.card("Settings", "", settings),
                PageParts.card(
                        "Fixed TACs", "Optional. TACs that are already decided bind every MP in their years.", tacs),
                PageParts.card(
                        "Further metrics",
                        "Optional. Your own measures of performance, reported after the " + BuiltInMetrics.ALL.size()
                                + " built-in ones.",
                        metrics));
    }

    public List<LibraryItem> procedures() {
        return available.stream().filter(procedures::isSelected).toList();
    }

    /** As they stand, valid or not. */
    public List<JsonNode> metrics() {
        return metrics.definitions();
    }

    /** Calls the listener when the MPs or the further metrics change. */
    public void onChange(Runnable listener) {
        procedures.addValueChangeListener(change -> listener.run());
        metrics.onChange(listener);
    }

    /** Replaces the name, until the user has typed one. */
    public void suggestName(String name) {
        settings.suggestName(name);
    }

    /** What the fields hold; or a refusal with their problems and those that the rest of the page has. */
    public RunRequest request(List<Problem> others) {
        var found = new ArrayList<Problem>();
        settings.check(found);
        models.check(found);
        tacs.check(found);
        metrics.check(found);
        if (procedures.isEmpty()) {
            found.add(new Problem("Procedures", "choose at least one"));
        }
        found.addAll(others);
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
        return settings.request(tacs.byYear(), metrics.definitions())
                .with(
                        models.setVersionIds(),
                        models.singles(),
                        procedures().stream().map(LibraryItem::versionId).toList());
    }
}
