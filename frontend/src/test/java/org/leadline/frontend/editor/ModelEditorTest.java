package org.leadline.frontend.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.summary.StructurePreview;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;
import org.leadline.frontend.MockScreen;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.Drafts;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.form.SectionForm;

class ModelEditorTest {
    @AfterEach
    void leave() {
        MockVaadin.tearDown();
    }

    private static StructurePreview structure(ObjectNode model) {
        return StructurePreview.of(Definitions.operatingModel(model));
    }

    private static double[] values(List<StructurePreview.Line> lines) {
        return ModelPlots.column(lines.get(0).points(), Pair::second);
    }

    @Test
    void seasonsAndMovementArePlottedAsTheSimulatorHasThem() {
        StructurePreview preview = structure(Drafts.detailed());

        assertThat(values(preview.effort())).containsExactly(new double[] {0.1, 0.2, 0.7}, within(1e-12));
        assertThat(values(preview.settlement())).containsExactly(new double[] {0.6, 0.4, 0}, within(1e-12));
        // Three seasons of leaving, and no way back.
        assertThat(preview.movement()).extracting(StructurePreview.Line::name).containsExactly("north to south");
        assertThat(values(preview.movement()))
                .containsExactly(new double[] {0, 1 - 0.9 * 0.9 * 0.9, 1 - 0.5 * 0.5 * 0.5}, within(1e-12));
        // The first draw's 1700 fish of weight 1, half of them in each area.
        assertThat(values(preview.biomass())[0]).isCloseTo(850, within(1e-9));
    }

    @Test
    void aTrendAndAFutureMeanArePlottedIntoTheProjection() {
        ObjectNode model = Drafts.detailed();
        assertThat(values(structure(model).naturalMortality())[2028 - 2020]).isCloseTo(0.3, within(1e-12));

        model.withObject("/sexes/0").put("naturalMortality", 0.2);
        model.withObject("/future/biology/years").put("from", 2020).put("to", 2023);
        assertThat(values(structure(model).weight())[2028 - 2020]).isCloseTo(2, within(1e-12));
    }

    @Test
    void theYieldCurveNamesTheTargetAndAPlainModelHasNoFurtherPlots() {
        List<ModelPlots.Figure> figures =
                new ModelPanel().compute(Drafts.detailed()).figures();
        assertThat(figures)
                .filteredOn(figure -> figure.title().equals("Yield curve"))
                .singleElement()
                .satisfies(figure -> assertThat(figure.caption())
                        .contains("F at SPR40%", "40% of the unfished spawners per recruit", "2022 to 2023")
                        .doesNotContain("MSY"));
        assertThat(figures)
                .extracting(ModelPlots.Figure::title)
                .contains("Seasonal effort", "Biomass by area", "Weight by year");

        assertThat(new ModelPanel().compute(EditorKind.MODEL.fresh()).figures()).hasSize(10);
    }

    @Test
    void drawsAreSummedUpAndReplacedFromAFile() {
        MockVaadin.setup();
        Draft draft = new Draft(OperatingModel.class, Drafts.detailed());
        DrawsField field = new DrawsField(draft.root().children().stream()
                .filter(DraftPlace::holdsDraws)
                .findFirst()
                .orElseThrow());
        assertThat(MockScreen.textOf(field))
                .contains("2 draws", "Numbers at age both 2020 to 2021 all", "Fishing mortality line, trawl – 1 draw");

        assertThatThrownBy(() -> field.take(Json.parse("[1, 2]"))).hasMessageContaining("a list of draws");
        field.take(Json.parse("{\"draws\": [{\"catchErrors\": {\"2024\": 1.2}}]}"));
        assertThat(draft.json().get("draws")).hasSize(1);
        assertThat(MockScreen.textOf(field)).contains("Errors of the catch").doesNotContain("Numbers at age");
    }

    @Test
    void everyKeyHasItsTabAndEveryNewCurveStartsValid() {
        assertThat(EditorKind.MODEL.sections().stream().flatMap(tab -> tab.keys().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        Spec.of(OperatingModel.class).keys());

        for (String curve : List.of("Hockey stick", "Shepherd", "Ricker-power", "Survival-based")) {
            Draft draft = new Draft(OperatingModel.class, EditorKind.MODEL.fresh());
            SectionForm form =
                    new SectionForm(draft, List.of(FormTab.of("Recruitment", "recruitment")), ModelFields.create());
            MockScreen.chooseIn(form, "recruitment", curve);
            assertThat(Definitions.operatingModel(draft.json())
                            .recruitment()
                            .getClass()
                            .getAnnotation(Variant.class)
                            .label())
                    .isEqualTo(curve);
        }
    }
}
