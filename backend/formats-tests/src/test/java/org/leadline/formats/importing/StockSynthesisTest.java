package org.leadline.formats.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.Years;
import org.leadline.engine.population.Population;
import org.leadline.engine.result.Quantity;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.science.Cases;
import org.leadline.formats.synthesis.StockSynthesis;

class StockSynthesisTest {
    private static final Path SHARED =
            Path.of(System.getProperty("leadline.root", "../.."), "../shared/reference/data");

    @ParameterizedTest
    @CsvSource({"1, 1, false, 1", "2, 1, true, 1", "3, 1, false, 40000", "4, 4, false, 1", "5, 2, true, 0.001"})
    void reproducesAStockSimulatedWithoutTheEngine(long seed, int seasons, boolean ricker, double eggs)
            throws IOException {
        Reports truth = new Reports(seed, seasons, ricker, eggs);
        ImportedModel imported = read(truth.text());
        Population population = Cases.history(imported.model(), 0, 1);
        // Six digits are written.
        double percent = 0.01;
        for (int y = 0; y < truth.ssb.length; y++) {
            assertThat(population.stock().ssb(y)).isCloseTo(truth.ssb[y], withinPercentage(0.01));
            assertThat(population.stock().landings(y)).isCloseTo(truth.landings[y], withinPercentage(percent));
            assertThat(population.stock().discards(y)).isCloseTo(truth.discards[y], withinPercentage(percent));
        }
        int last = truth.ssb.length - 1;
        assertThat(population.referencePoints().ssb0(last)).isCloseTo(truth.unfishedSsb(), withinPercentage(0.01));
        assertThat(population.referencePoints().msy(last)).isCloseTo(truth.msy(), withinPercentage(0.05));
        assertThat(imported.warnings()).isEmpty();
        assertThat(population.model().seasons().count()).isEqualTo(seasons);
    }

    @Test
    void quartersCountedAsYearsBecomeSeasons() throws IOException {
        Reports truth = new Reports(6, 1, false, 1);
        ImportedModel imported = StockSynthesis.read(
                new StringReader(truth.text()), "Quarters", new ImportOptions(false, 4, 2024), null);
        Population population = Cases.history(imported.model(), 0, 1);

        assertThat(population.model().years()).isEqualTo(new Years(2020, 2024));
        for (int y = 0; y < 5; y++) {
            assertThat(population.stock().ssb(y)).isCloseTo(truth.ssb[4 * y], withinPercentage(0.01));
            assertThat(population.stock().landings(y))
                    .isCloseTo(Arrays.stream(truth.landings, 4 * y, 4 * y + 4).sum(), withinPercentage(0.01));
        }
        assertThat(population.referencePoints().ssb0(4)).isCloseTo(truth.unfishedSsb(), withinPercentage(0.01));
        assertThat(population.referencePoints().msy(4)).isCloseTo(4 * truth.msy(), withinPercentage(0.05));
        assertThat(imported.warnings())
                .as("this report numbers its quarters like calendar years")
                .singleElement()
                .asString()
                .contains("they seem to be years");
    }

    @Test
    void aProxyInTheAssessmentIsTheOmsTarget() throws IOException {
        ImportedModel imported = read(Reports.plain().replaceFirst("Dead_Catch_MSY \\S+", "SPR_MSY 0.4"));

        assertThat(imported.model().at("/referencePoints/target"))
                .isEqualTo(Cases.json("{'type': 'spr', 'share': 0.4}"));
        assertThat(imported.approximations()).anyMatch(note -> note.contains("is a proxy"));
    }

    @Test
    void anIndexKeepsItsObservationsAndTheErrorOfItsResiduals() throws IOException {
        Reports truth = new Reports(7, 1, false, 1);
        JsonNode index = read(truth.text()).model().at("/observation/indices/0");
        double sd = new StandardDeviation().evaluate(truth.residuals);
        assertThat(index.get("name").asText()).isEqualTo("Survey");
        assertThat(index.get("cv").asDouble()).isCloseTo(Math.sqrt(Math.exp(sd * sd) - 1), within(1e-4));
        assertThat(index.get("observed")).hasSize(20);
    }

    @Test
    void warnsWhereTheOmDisagreesWithTheAssessment() throws IOException {
        String report = Reports.plain().replaceFirst("Dead_Catch_MSY \\S+", "Dead_Catch_MSY 100");
        ImportedModel imported = read(report);
        assertThat(imported.warnings()).singleElement().asString().contains("MSY by +", "forecast.ss");
        assertThat(imported.model().at("/caveats/0").asText())
                .isEqualTo(imported.warnings().get(0));
        String unexplainedDeaths =
                Reports.plain().replaceFirst("(?m)^1 1 1 1 0\\.\\d+ .*$", "1 1 1 1" + " 0.6".repeat(9));
        assertThat(read(unexplainedDeaths).warnings()).anyMatch(warning -> warning.startsWith("Run forward"));
    }

    @Test
    void lateSpawnersAreCountedWhenTheySpawn() throws IOException {
        ImportedModel late = read(Reports.plain().replace("Spawn_month: 1", "Spawn_month: 7"));

        assertThat(late.model().at("/seasons/spawningTime").asDouble()).isEqualTo(0.5);
        assertThat(late.warnings())
                .as("this report's SSB is that of January")
                .anyMatch(warning -> warning.startsWith("The OM's SSB can be off by as much as -"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Function: 3       | Function: 10                 | cannot represent the alpha-beta Beverton-Holt stock-recruit curve
            3 SR_sigmaR       | 3 Herm_Infl_age              | cannot represent hermaphroditism
            1 1 1 1 1 2020 1  | 2 1 1 1 1 2020 1             | has no row for morph 1
            Durations: 1.0    | Durations: 0.3               | time steps of 3.6 months
            V3.30.15          | V3.04.15                     | only 3.24 and 3.30
            V3.30.15.00       | something else               | neither a Report.sso
            AGE_SELEX         | FIT_LEN_COMPS                | lacks the section AGE_SELEX
            MEAN_BODY_WT      | MEAN_SIZE                    | lacks the section MEAN_BODY_WT(Begin) (or BIOMASS_AT_AGE)
            1 2010 TIME 1     | 1 2910 TIME 1                | TIME_SERIES: has no row for season 1 of 2010
            Fecund 0.00000    | Fecund nan                   | word 8 must be a number
            """)
    void refusesByName(String from, String to, String message) {
        assertThat(Reports.plain()).contains(from);
        assertThatThrownBy(() -> read(Reports.plain().replace(from, to)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsAReportAlikeHoweverItWasSaved() throws IOException {
        String text = Reports.plain();
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        for (byte[] variant : List.of(
                packed.toByteArray(),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.replace(' ', '\t').replace('\n', '\r').getBytes(StandardCharsets.UTF_8))) {
            assertThat(ModelFiles.read(new ByteArrayInputStream(variant), "Test.sso.gz")
                            .model())
                    .isEqualTo(read(text).model());
        }
    }

    @Test
    void damageIsRefusedOrImportedButNeverACrash() throws IOException {
        Random random = new Random(11);
        List<String> lines = Reports.plain().lines().toList();
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            List<String> damaged = new ArrayList<>(lines);
            int at = random.nextInt(lines.size());
            String[] words = lines.get(at).split(" ", -1);
            words[random.nextInt(words.length)] =
                    List.of("", "-1", "0", "nan", "1e300", "99999999999").get(random.nextInt(6));
            damaged.set(
                    at,
                    String.join(
                            " ", Arrays.asList(words).subList(0, trial % 5 == 0 ? words.length / 2 : words.length)));
            try {
                assertThat(read(String.join("\n", damaged)).comparisons()).isNotEmpty();
            } catch (InvalidInputException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(5, 55);
    }

    @ParameterizedTest
    @CsvSource({
        "NUMBERS_AT_AGE, '1 1 1 1 1 2001 1 B TIME 1 2 3;', limit of 32 MB",
        "AGE_LENGTH_KEY, 0.25;, limit of 200 MB",
        "BIOLOGY, 0.25, limit of 1048576 characters"
    })
    void anEndlessFileIsRefusedAtALimit(String section, String row, String message) {
        byte[] repeated = row.replace(";", " 0.125".repeat(100) + "\n").getBytes(StandardCharsets.UTF_8);
        InputStream endless = new InputStream() {
            private int at;

            @Override
            public int read() {
                at = (at + 1) % repeated.length;
                return repeated[at];
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                int count = Math.min(length, repeated.length - at);
                System.arraycopy(repeated, at, buffer, offset, count);
                at = (at + count) % repeated.length;
                return count;
            }
        };
        var start = new ByteArrayInputStream(("#V3.30.15\n" + section + "\n").getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> ModelFiles.read(new SequenceInputStream(start, endless), "big.sso"))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ss3/simple-3.24.sso",
                "ss3/adriatic-hake-3.30.15.sso",
                "ss3/regime-3.30.sso",
                "ss3/reduced-output-3.30.24.sso",
                "openmse/chile-hake-operating-model.xlsx"
            })
    @Tag("slow")
    void realFilesFollowTheirAssessmentAndRunUnderProcedures(String file) {
        assumeTrue(Files.isDirectory(SHARED), "There is no ../shared/reference");
        ImportedModel imported = ModelFiles.read(SHARED.resolve(file));
        assertThat(imported.warnings()).isEmpty();
        int next = imported.model().at("/years/lastHistorical").asInt() + 1;
        for (String rule : List.of(
                "{'type': 'preset', 'name': 'ITarget_1'}", "{'type': 'emp'}", "{'type': 'preset', 'name': 'mp_f40'}")) {
            double[] catches = Cases.series(
                    Cases.replay(imported.model(), 6, "{'name': 'MP', 'rule': " + rule + "}"),
                    Quantity.CATCH,
                    next,
                    next + 5);
            assertThat(Arrays.stream(catches).allMatch(Double::isFinite))
                    .as(rule)
                    .isTrue();
            assertThat(Arrays.stream(catches).sum()).as(rule).isPositive();
        }
    }

    private static ImportedModel read(String report) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(report.getBytes(StandardCharsets.UTF_8)), "Test.sso");
    }
}
