package org.leadline.frontend.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.SectionForm;

class ProcedureFieldsTest {
    private static final String ASSESSED = """
            {"rule": {"type": "assessed", "assessment": {"model": "sca"}, "hcr": {"type": "msy"}}}""";

    private Draft draft;
    private SectionForm form;

    private void open(String json) {
        draft = new Draft(Procedure.class, (ObjectNode) Json.parse(json));
        form = new SectionForm(draft, EditorKind.PROCEDURE.sections(), ProcedureFields.create());
    }

    private static Stream<Component> within(Component component) {
        return component
                .getChildren()
                .filter(child -> !(child instanceof Text))
                .flatMap(child ->
                        Stream.concat(Stream.of(child), child instanceof Select ? Stream.empty() : within(child)));
    }

    private Component row(String path) {
        return within(form)
                .filter(row -> path.equals(row.getElement().getAttribute("data-path")))
                .findFirst()
                .orElseThrow();
    }

    @SuppressWarnings("unchecked")
    private Select<Object> chooser(String path) {
        return (Select<Object>)
                within(row(path)).filter(Select.class::isInstance).findFirst().orElseThrow();
    }

    @Test
    void everyVariantStartsValidUnlessItNeedsAnAmountInTheOmsUnit() {
        List<String> invalid = new ArrayList<>();
        for (String path : List.of("rule", "rule.assessment", "rule.hcr", "rule.referencePoints", "rule.between")) {
            open(ASSESSED);
            int variants = chooser(path).getListDataView().getItemCount();
            assertThat(variants).isGreaterThan(1);
            for (int i = 0; i < variants; i++) {
                open(ASSESSED);
                Select<Object> chooser = chooser(path);
                chooser.setValue(chooser.getListDataView().getItem(i));
                EditorKind.PROCEDURE.problemsOf(draft.json()).forEach(problem -> invalid.add(problem.path()));
            }
        }
        assertThat(invalid).containsExactly("rule.tac");
    }

    @Test
    void aSettingWithoutEffectIsHiddenUntilItHasAProblem() {
        open("""
                {"rule": {"type": "assessed", "assessment": {"model": "sp"}, "hcr": {"type": "msy"},
                          "between": {"type": "interim", "span": -1}}}""");
        form.show(EditorKind.PROCEDURE.problemsOf(draft.json()));
        assertThat(Stream.of("between.buffer", "between.meanYears", "between.span", "referencePoints")
                        .filter(path -> row("rule." + path).hasClassName("form-idle")))
                .containsExactly("between.meanYears", "referencePoints");
    }

    @Test
    void anUnknownPresetStaysAsItIsAndIsReported() {
        var typo = (ObjectNode) Json.parse("{\"rule\": {\"type\": \"preset\", \"name\": \"SP_410\"}}");
        assertThat(EditorKind.PROCEDURE.writtenOut(typo)).isEqualTo(typo);
        assertThat(EditorKind.PROCEDURE.problemsOf(typo))
                .singleElement()
                .asString()
                .contains("SP_4010");
    }
}
