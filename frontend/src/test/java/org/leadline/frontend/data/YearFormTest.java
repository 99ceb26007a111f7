package org.leadline.frontend.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;

class YearFormTest {

    private final DataSet data = DataFiles.read("Year,Catch,North,South\n2020,10,1.234,2\n2021,20,3,4\n");
    private final List<DataSet> saved = new ArrayList<>();

    @BeforeEach
    void open() {
        MockVaadin.setup();
        UI.getCurrent().add(new DataCorrections(data, (changed, note) -> saved.add(changed)).card());
    }

    @AfterEach
    void leave() {
        MockVaadin.tearDown();
    }

    private static void press(String text) {
        LocatorJ._click(LocatorJ._get(Button.class, spec -> spec.withText(text)));
    }

    private static void type(String label, String text) {
        LocatorJ._setValue(LocatorJ._get(TextField.class, spec -> spec.withLabel(label)), text);
    }

    @Test
    void theNextYearIsAddedOnlyWithSoundNumbersAndTheHistoryEndsWhereItDid() {
        press("Add 2022");
        type("Catch", "1,234");
        press("Save");
        assertThat(saved).isEmpty();
        type("Catch", "30");
        type("South", "0,5");
        press("Save");
        assertThat(DataChanges.lines(data, saved.get(0))).containsExactly("Catch: 2022 added", "South: 2022 added");
        assertThat(saved.get(0).index(1, 2022)).isEqualTo(0.5);
    }

    @Test
    void aCorrectionChangesOnlyWhatWasTyped() {
        press("Correct a year");
        type("North", "");
        press("Save");
        assertThat(DataChanges.lines(data, saved.get(0))).containsExactly("North: 2021 removed");
    }

    @Test
    void makingAnIndexTheDefaultConfirmsIt() {
        press("Make the default");
        assertThat(DataChanges.lines(data, saved.get(0)))
                .containsExactly("South: confirmed", "Default index: South, was North");
    }
}
