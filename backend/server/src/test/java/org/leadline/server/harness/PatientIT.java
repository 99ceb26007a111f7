package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The waiting on which every other test of a page relies. */
class PatientIT {
    @Test
    void anActionReturnsOnceTheFieldHasReportedAndTheOverlayHasClosed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("page.html"), """
                <input aria-label="Name" oninput="setTimeout(() => document.title = this.value, 400)">
                <div onclick="this.toggleAttribute('closing'); setTimeout(() => this.remove(), 400)">Close</div>""");
        try (var user = new Visitor(SharedServer.browser())) {
            user.page().navigate(file.toUri().toString());

            user.field("Name").fill("Hake");
            assertThat(user.page().title()).isEqualTo("Hake");
            user.see("Close").click();
            assertThat(user.page().getByText("Close").count()).isZero();
            assertThat(user.errors()).isEmpty();
        }
    }
}
