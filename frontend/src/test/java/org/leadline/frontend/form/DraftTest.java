package org.leadline.frontend.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leadline.engine.model.OperatingModel;

class DraftTest {
    private Draft draft = Drafts.small();

    private void type(String path, String... texts) {
        DraftPlace slot = Drafts.at(draft, path);
        for (String text : texts) {
            slot.type(TypedText.number(text));
        }
    }

    private String json(String pointer) {
        return draft.json().at(pointer).toString().replace('"', '\'');
    }

    @Test
    void aRenamedFleetTakesItsCatchesAndIndicesAlong() {
        type("fleets[1].name", "", "line", "pots");
        assertThat(json("/history/catch")).isEqualTo("{'line':[1,2,3,4],'pots':[5,6,7,8]}");
        assertThat(json("/observation/indices/0/tracks")).isEqualTo("{'fleet':'pots'}");
        assertThat(Drafts.problems(draft)).isEmpty();
    }

    @Test
    void aRenamedSexTakesItsSchedulesAlongEvenThroughTheKeyOfAnotherForm() {
        type("sexes[1].name", "female", "value", "valued");
        assertThat(json("/fleets/0/selectivity")).isEqualTo("{'female':1,'valued':0.5}");
    }

    @Test
    void aRemovedFleetTakesOnlyItsOwnCatchesAndUndoBringsThemBack() {
        Drafts.at(draft, "fleets[0]").remove(false);
        assertThat(json("/history/catch")).isEqualTo("{'trawl':[5,6,7,8]}");
        draft.undo();
        assertThat(draft.json()).isEqualTo(Drafts.small().json());
        assertThat(draft.canUndo()).isFalse();
    }

    @Test
    void valuesStayWithTheirAgesAndYearsAndNoneIsInvented() {
        type("years.first", "2", "20", "2022", "2019");
        assertThat(json("/history/catch/line")).isEqualTo("[null,1,2,3,4]");
        type("ages.last", "3", "6");
        type("ages.first", "3");
        assertThat(json("/sexes/0/weight")).isEqualTo("[2,3,4,null]");
        assertThat(Drafts.problems(draft).stream()
                        .map(problem -> PlacedProblem.of(draft.root(), problem).toString()))
                .contains(
                        "Sexes › female › Weight › age 6: must be a number from 0 to 1000000000, but is empty",
                        "History › Landings › line › 2019: must be a number of at least 0, but is empty");
    }

    @Test
    void aTableThatAlreadyFitsTheNewAgesIsNotShifted() {
        ObjectNode imported = draft.json().deepCopy();
        imported.withObject("/ages").put("first", 0);
        draft.replace(imported, null);
        type("ages.first", "2");
        assertThat(json("/sexes/0/weight")).isEqualTo("[1,2,3,4]");
    }

    @Test
    void textThatIsNoNumberIsKeptAndNamedAtItsField() {
        type("recruitment.steepness", "high");
        assertThat(PlacedProblem.of(draft.root(), Drafts.problems(draft).get(0)))
                .hasToString(
                        "Recruitment › Steepness: must be a number above 0.2 and at most 1, but is the text \"high\"");
    }

    @Test
    void clearingAnOptionalValueLeavesNoTrace() {
        type("implementation.cv", "0,1");
        assertThat(json("/implementation")).isEqualTo("{'cv':0.1}");
        type("implementation.cv", " ");
        assertThat(draft.json()).isEqualTo(Drafts.small().json());
    }

    @Test
    void aYearTypedTwiceKeepsBothValuesAndIsAProblem() {
        DraftPlace slot = Drafts.at(draft, "recruitment.multipliers");
        Sheet sheet = new Sheet(slot);
        sheet.putKey(1, "2021");
        sheet.put(1, 0, TypedText.number("3"));
        slot.set(sheet.json());
        assertThat(slot.value()).hasSize(2);
        assertThat(PlacedProblem.of(draft.root(), Drafts.problems(draft).get(0)).toString())
                .endsWith("2021: is given twice; remove one");
    }

    @Test
    void unknownKeysAreProblemsUntilTheyAreRemoved() {
        ObjectNode imported = draft.json().deepCopy().put("a.b", 1);
        imported.withObject("/recruitment").put("steepnes", 0.9);
        imported.withObject("/history/catch")
                .putArray("pots")
                .add(1)
                .add(2)
                .add(3)
                .add(4);
        draft.replace(imported, null);
        for (int left = 3; left > 0; left--) {
            PlacedProblem.of(draft.root(), Drafts.problems(draft).get(0))
                    .stray()
                    .remove(true);
        }
        assertThat(draft.json()).isEqualTo(Drafts.small().json());
    }

    @Test
    void namesAreFollowedIntoMovementAreasAndDraws() {
        draft = new Draft(OperatingModel.class, Drafts.detailed());
        type("areas[1].name", "shelf");
        type("fleets[0].name", "pots");
        type("sexes[0].name", "all");
        type("observation.indices[0].name", "Acoustic");

        assertThat(Drafts.problems(draft)).isEmpty();
        assertThat(draft.json().toString())
                .isEqualTo(Drafts.detailed()
                        .toString()
                        .replace("south", "shelf")
                        .replace("line", "pots")
                        .replace("both", "all")
                        .replace("Survey", "Acoustic"));
    }

    @Test
    void whatIsRemovedLeavesNoReferenceBehindAndSaysSo() {
        draft = new Draft(OperatingModel.class, Drafts.detailed());
        List<String> notices = new ArrayList<>();
        draft.onChange(change -> notices.addAll(change.notices()));
        Drafts.at(draft, "areas[1]").remove(false);
        type("areas[0].unfishedShare", "1");
        assertThat(notices).contains("Fleets › line › Area named \"south\", and is now left out.");

        Drafts.at(draft, "fleets[0]").remove(false);
        Drafts.at(draft, "observation.indices[0]").remove(false);
        assertThat(draft.json().toString()).doesNotContain("south", "line", "Survey");
        assertThat(Drafts.problems(draft)).isEmpty();
    }

    @Test
    void aRemovedSeasonTakesItsOwnValuesAndNotThoseOfTheLast() {
        draft = new Draft(OperatingModel.class, Drafts.detailed());
        Drafts.at(draft, "seasons.lengths[1]").remove(false);

        assertThat(json("/fleets/0/seasonalEffort/bySeason")).isEqualTo("[0.1,0.7]");
        assertThat(json("/seasons")).isEqualTo("{'lengths':[0.25,0.5],'recruits':{'bySeason':[0.6,0]}}");
    }

    @Test
    void theStepsToUndoShareWhatDidNotChange() {
        draft = new Draft(OperatingModel.class, Drafts.detailed());
        ObjectNode before = draft.snapshot();
        type("recruitment.r0", "5");
        assertThat(draft.snapshot().get("draws")).isSameAs(before.get("draws"));

        type("fleets[0].name", "pots");
        assertThat(before).isEqualTo(Drafts.detailed());
        draft.undo();
        draft.undo();
        assertThat(draft.json()).isEqualTo(Drafts.detailed());
    }
}
