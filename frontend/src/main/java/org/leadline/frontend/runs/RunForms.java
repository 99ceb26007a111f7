package org.leadline.frontend.runs;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelSets;
import org.leadline.service.runs.RunRequest;

/** Fills the fields of a study from a project's library. */
@ApplicationScoped
public class RunForms {

    private final Library library;
    private final ModelSets sets;
    private final ProcedureColours colours;

    RunForms(Library library, ModelSets sets, ProcedureColours colours) {
        this.library = library;
        this.sets = sets;
        this.colours = colours;
    }

    public RunForm of(User user, long projectId, RunRequest suggested) {
        var models = new ModelChooser(
                projectId,
                library.inUse(user, projectId, ItemKind.MODEL_SET).stream()
                        .map(item -> sets.version(user, item.versionId()))
                        .toList(),
                library.inUse(user, projectId, ItemKind.OPERATING_MODEL),
                suggested);
        List<LibraryItem> available = library.inUse(user, projectId, ItemKind.PROCEDURE);
        return new RunForm(
                projectId, suggested, models, available, procedureChooser(user, projectId, available, suggested));
    }

    private CheckboxGroup<LibraryItem> procedureChooser(
            User user, long projectId, List<LibraryItem> available, RunRequest suggested) {
        Map<Long, Colour> colour = colours.ofProject(user, projectId);
        var group = new CheckboxGroup<LibraryItem>();
        group.setAriaLabel("Procedures");
        group.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        group.setRenderer(new ComponentRenderer<>(item -> {
            var label = PageParts.styled(
                    new Span(colour.getOrDefault(item.id(), Colour.NEUTRAL).label(item.name())), "row");
            if (library.usesTruth(user, item.versionId())) {
                label.add(PageParts.truthTag());
            }
            return label;
        }));
        group.setItems(available);
        group.select(available.stream()
                .filter(item -> suggested.procedureVersionIds().contains(item.versionId()))
                .toList());
        return group;
    }
}
