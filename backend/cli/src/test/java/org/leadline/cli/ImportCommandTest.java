package org.leadline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.text.Json;

class ImportCommandTest {
    private static final Path REPORT =
            Path.of(System.getProperty("leadline.root"), "backend/server/src/test/resources/simulated-report.sso");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void severalReportsBecomeAStudyThatRunsWithEachNamedAfterItsFolder() throws IOException {
        Path set = folder.resolve("set");
        assertThat(leadline("import", report("Low M"), report("study"), "--out", set))
                .isZero();
        assertThat(out.toString()).contains("Low M, from Stock Synthesis 3.30.15", "MSY: ", "Approximated:");
        assertThat(set.toFile().list()).containsExactlyInAnyOrder("low-m.json", "study-2.json", "study.json");
        assertThat(leadline("run", set.resolve("study.json"), "--out", folder, "--simulations", 2))
                .isZero();
        assertThat(folder.resolve("metrics.csv"))
                .content()
                .contains("Low M,ITarget_1,PGK,", "study,Average_Catch,PGK,");
    }

    @Test
    void anObjectAndItsRecruitmentAreChosenByName() {
        Path stocks = REPORT.resolveSibling("simulated-stocks.rdat");
        Path om = folder.resolve("om.json");
        assertThat(leadline("import", stocks, "--out", om)).isEqualTo(2);
        assertThat(leadline("import", stocks, "--object", "north", "--recruitment", "rickr", "--out", om))
                .isEqualTo(2);
        assertThat(err.toString()).contains("\"north\" (FLStock), \"south\" (FLStock)", "did you mean \"ricker\"");
        assertThat(om).doesNotExist();

        assertThat(leadline("import", stocks, "--object", "south", "--recruitment", "ricker", "--out", om))
                .isZero();
        assertThat(out.toString())
                .contains("south, from an FLStock", "- ricker (taken): steepness", "- hockey-stick: ");
        assertThat(Json.read(om).at("/recruitment/type").asText()).isEqualTo("ricker");
    }

    @Test
    void oneBadFileLeavesNothingBehind() throws IOException {
        Path bad = Files.writeString(folder.resolve("notes.sso"), "year,catch");
        assertThat(leadline("import", REPORT, bad, "--out", folder.resolve("set")))
                .isEqualTo(2);
        assertThat(err.toString()).startsWith(bad + ": is neither a Report.sso");
        assertThat(folder.resolve("set")).doesNotExist();
    }

    @Test
    void printsTheSeriesToPlotAndNeverOverwritesItsInput() throws IOException {
        Path report = report("base");
        assertThat(leadline("import", report, "--out", folder.resolve("om.json"), "--json"))
                .isZero();
        assertThat(Json.parse(out.toString()).at("/0/comparisons/0/runForward")).hasSize(20);
        assertThat(leadline("import", report, "--out", report)).isEqualTo(2);
        assertThat(report).hasSameBinaryContentAs(REPORT);
    }

    @Test
    void aFolderOfAssessmentsBecomesASetWithUncertainty(@TempDir Path set) throws IOException {
        Path low = report("low");
        report("high");

        assertThat(leadline("import", folder, "--uncertainty", "--out", set)).isZero();
        assertThat(Json.read(set.resolve("low.json")).get("draws")).hasSize(500);
        assertThat(set.resolve("high.json")).exists();

        assertThat(leadline("import", folder, "--out", set.resolve("om.json"))).isEqualTo(2);
        assertThat(leadline("import", low, REPORT, "--covar", low, "--out", set))
                .isEqualTo(2);
        assertThat(leadline("import", low, "--steps-per-year", 0, "--out", set)).isEqualTo(2);
        assertThat(err.toString())
                .contains(
                        "there are 2 assessments",
                        "--covar: belongs to one report",
                        "--steps-per-year: must be from 1 to 12");
    }

    private Path report(String run) throws IOException {
        return Files.copy(REPORT, Files.createDirectory(folder.resolve(run)).resolve("Report.sso"));
    }

    private int leadline(Object... args) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    }
}
