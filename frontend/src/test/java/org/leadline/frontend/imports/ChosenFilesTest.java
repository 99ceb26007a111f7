package org.leadline.frontend.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.select.Select;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.frontend.MockScreen;
import org.leadline.frontend.shell.Background;

class ChosenFilesTest {
    private static final Path STOCKS =
            Path.of(System.getProperty("leadline.root"), "backend/server/src/test/resources/simulated-stocks.rdat");

    @AfterEach
    void leave() {
        MockVaadin.tearDown();
    }

    @Test
    void anObjectAndThenItsRecruitmentAreChosen(@TempDir Path folder) throws IOException {
        MockVaadin.setup();
        var files = new ChosenFiles(new Background(), ModelFiles::read, Set::of, unused -> {});
        UI.getCurrent().add(files);
        files.receive("stocks.rdat", Files.copy(STOCKS, folder.resolve("upload")))
                .execute();
        assertThat(files.models()).isEmpty();
        assertThat(files.status()).contains("until you choose an object");

        choose(files, "Object to import", "south", "(taken)");
        choose(files, "Future recruitment", RecruitmentChoice.RESAMPLE, "Resampled history (taken)");
        assertThat(files.models()).singleElement().satisfies(model -> {
            assertThat(model.name()).isEqualTo("south");
            assertThat(model.model().at("/recruitment/type").asText()).isEqualTo("resample");
        });
    }

    @SuppressWarnings("unchecked")
    private static void choose(ChosenFiles files, String label, Object value, String thenShown) {
        LocatorJ._setValue(LocatorJ._get(files, Select.class, spec -> spec.withLabel(label)), value);
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            MockVaadin.clientRoundtrip();
            assertThat(MockScreen.textOf(files)).contains(thenShown);
        });
    }
}
