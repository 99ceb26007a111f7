package org.leadline.formats.atage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.atage.SimulatedStock.YEARS;
import static org.leadline.formats.atage.SimulatedStock.flStock;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.importing.ModelFiles;

class AssessmentImportTest {
    private static final SimulatedStock TRUTH = new SimulatedStock(1);

    @TempDir
    Path folder;

    @Test
    void eachProgramsResultsGiveTheStockThatTheyDescribe() throws IOException {
        for (String text : List.of(flStock("f", TRUTH), flStock("NA", TRUTH), TRUTH.asap(), TRUTH.sam(0.1))) {
            ImportedModel imported = read(text, ImportOptions.DEFAULT);
            assertThat(imported.warnings()).as(imported.source()).isEmpty();
            Population population = simulated(imported, 1);
            assertThat(population.shape().historicalYears())
                    .isEqualTo(imported.source().equals("SAM") ? YEARS - 1 : YEARS);
            for (int y = 0; y < population.shape().historicalYears(); y++) {
                // An OM keeps six digits.
                assertThat(population.stock().ssb(y)).isCloseTo(TRUTH.ssb(y), withinPercentage(0.01));
                assertThat(population.stock().landings(y)).isCloseTo(TRUTH.landings(y), withinPercentage(0.01));
            }
            assertThat(population.stock().discards(5))
                    .isCloseTo(0.8 * TRUTH.caught(5, 0) * SimulatedStock.weight(5, 0), withinPercentage(0.01));
        }
    }

    @Test
    void aHarvestRateLeavesTheSameSurvivors() throws IOException {
        ImportedModel imported = read(flStock("hr", TRUTH), ImportOptions.DEFAULT);
        assertThat(imported.warnings()).isEmpty();
        assertThat(simulated(imported, 1).stock().f(20)).isCloseTo(SimulatedStock.f(20, 5), withinPercentage(0.01));
    }

    @Test
    void fishBeyondALastAgeThatIsNoPlusGroupAreGone() throws IOException {
        ImportedModel imported =
                read(flStock("f", new SimulatedStock(1, SimulatedStock.BETA, false)), ImportOptions.DEFAULT);
        assertThat(imported.warnings()).isEmpty();
        assertThat(imported.approximations())
                .anyMatch(note -> note.contains("no plus group"))
                .noneMatch(note -> note.contains("cohorts stray"));
    }

    @Test
    void simulationIIsIterationI() throws IOException {
        SimulatedStock[] iterations = {TRUTH, new SimulatedStock(2), new SimulatedStock(3)};
        ImportedModel imported =
                read(flStock("f", iterations), ImportOptions.DEFAULT.choosing(null, RecruitmentChoice.BEVERTON_HOLT));
        assertThat(imported.model().at("/recruitment/r0/values")).hasSize(3).doesNotHaveDuplicates();
        assertThat(imported.model().path("observation").has("observedCatch")).isFalse();
        for (int i = 0; i < iterations.length; i++) {
            assertThat(simulated(imported, i + 1).stock().ssb(YEARS - 1))
                    .isCloseTo(iterations[i].ssb(YEARS - 1), withinPercentage(0.01));
        }
    }

    @Test
    void theOmRecruitsAsTheCurveThatIsShown() throws IOException {
        for (RecruitmentChoice choice : RecruitmentChoice.values()) {
            ImportedModel imported = read(TRUTH.asap(), ImportOptions.DEFAULT.choosing(null, choice));
            RecruitmentFits.Fit fit = imported.recruitment().fits().stream()
                    .filter(one -> one.choice() == choice)
                    .findFirst()
                    .orElseThrow();
            Population population = simulated(imported, 1);
            for (Pair point : List.of(fit.curve().get(5), fit.curve().get(50))) {
                assertThat(population.recruiter().expected(point.first()))
                        .as(choice.key())
                        .isCloseTo(point.second(), withinPercentage(0.01));
            }
            assertThat(population.referencePoints().ssbMsy(YEARS - 1))
                    .isCloseTo(fit.points().ssb(), withinPercentage(0.01));
            if (choice == RecruitmentChoice.BEVERTON_HOLT || choice == RecruitmentChoice.ASSESSMENT) {
                // Two standard errors of the mean of 39 deviations with a sigma of 0.15.
                assertThat(population.recruiter().expected(SimulatedStock.BETA))
                        .isCloseTo(SimulatedStock.ALPHA / 2, withinPercentage(6));
            }
        }
    }

    @Test
    void recruitsThatIgnoreSsbGiveAProxyAndACaveat() throws IOException {
        String flat = flStock("f", new SimulatedStock(1, 0, true));
        assertThat(read(flat, ImportOptions.DEFAULT).recruitment().chosen()).isEqualTo(RecruitmentChoice.HOCKEY_STICK);
        for (RecruitmentChoice choice :
                List.of(RecruitmentChoice.HOCKEY_STICK, RecruitmentChoice.BEVERTON_HOLT, RecruitmentChoice.RESAMPLE)) {
            JsonNode model =
                    read(flat, ImportOptions.DEFAULT.choosing(null, choice)).model();
            assertThat(model.at("/referencePoints/target/type").asText()).isEqualTo("spr");
            assertThat(model.at("/caveats/0").asText()).contains("therefore a proxy");
        }
    }

    @Test
    void surveysKeepTheirObservationsAndTheErrorOfTheirResiduals() throws IOException {
        for (String text : List.of(TRUTH.asap(), TRUTH.sam(0.1), TRUTH.bam())) {
            JsonNode indices = read(text, ImportOptions.DEFAULT).model().at("/observation/indices");
            assertThat(indices).hasSize(1);
            assertThat(indices.at("/0/observed").size()).isGreaterThanOrEqualTo(YEARS - 1);
            assertThat(indices.at("/0/timing").asDouble()).isEqualTo(0.5);
            assertThat(indices.at("/0/cv").asDouble()).isCloseTo(0.1, within(0.003));
        }
    }

    @Test
    void bamKeepsItsBiasCorrectionAndItsBycatchFleet() throws IOException {
        ImportedModel imported = read(TRUTH.bam(), ImportOptions.DEFAULT.choosing(null, RecruitmentChoice.ASSESSMENT));
        assertThat(imported.warnings()).isEmpty();
        assertThat(imported.approximations())
                .anyMatch(note -> note.contains("trap, sel.v.all in weight"))
                .anyMatch(note -> note.startsWith("The index odd is left out"))
                .anyMatch(note -> note.contains("land nothing") && note.endsWith("shrimp."));
        // At a fifth of the unfished SSB: steepness times R0 times the correction.
        assertThat(simulated(imported, 1).recruiter().expected(1000))
                .isCloseTo(0.7 * 1000 * 1.1, withinPercentage(0.01));
    }

    @Test
    void samsDrawsHaveItsCovarianceAndKeepTheCatches() throws IOException {
        Population population = simulated(read(TRUTH.sam(0.2), ImportOptions.DEFAULT.withUncertainty()), 1);
        int last = YEARS - 2;
        double[] errors = Vectors.of(300, i -> {
            population.simulateHistory(i + 1);
            assertThat(population.stock().landings(last)).isCloseTo(TRUTH.landings(last), withinPercentage(0.01));
            return Math.log(population.stock().ssb(last) / TRUTH.ssb(last));
        });
        // Independent ages would give about half. The tolerance is three standard errors.
        assertThat(Math.sqrt(Vectors.squaresAround(0, errors) / errors.length)).isCloseTo(0.2, withinPercentage(13));
    }

    @Test
    void whatCannotBeImportedIsRefusedByItsPlace() {
        String stock = flStock("f", TRUTH);
        Map.of(
                        stock.replaceFirst("dim=c\\(6,42,1,1,1,1\\)", "dim=c(6,21,1,2,1,1)"),
                        "stock.n: has 2 seasons",
                        stock.replaceFirst("list\\(age=", "list(len="),
                        "is by length",
                        stock.replace(TRUTH.numbers[9][2] + ",", "NA,"),
                        "stock.n: has no value for age 3 in 1990",
                        TRUTH.asap().replace("M.age=structure(c(0.3", "M.age=structure(c(-0.3"),
                        "M.age: cannot be -0.3 for age 1 in 1981",
                        TRUTH.bam().replace("spawn.time", "time"),
                        "lacks parms$spawn.time")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text, ImportOptions.DEFAULT))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> read(stock, ImportOptions.DEFAULT.withUncertainty()))
                .hasMessageContaining("no standard errors");
        assertThatThrownBy(() -> read(stock, ImportOptions.DEFAULT.choosing(null, RecruitmentChoice.ASSESSMENT)))
                .hasMessageContaining("choose from beverton-holt");
    }

    @Test
    void aSourceThatContradictsItselfFailsTheCheck() throws IOException {
        assertThat(read(
                                TRUTH.asap().replaceFirst("M.age=structure\\(c\\(0.3", "M.age=structure(c(0.9"),
                                ImportOptions.DEFAULT)
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Run forward"));
        assertThat(read(
                                TRUTH.sam(0.1)
                                        .replaceFirst(
                                                "natMor=structure\\(c\\([^)]*",
                                                "natMor=structure(c(" + "0.5,".repeat(239) + "0.5"),
                                ImportOptions.DEFAULT)
                        .warnings())
                .anyMatch(warning -> warning.contains("less productive than the history"));
    }

    private ImportedModel read(String text, ImportOptions options) throws IOException {
        return ModelFiles.read(Files.writeString(folder.resolve("stock.rdat"), text, UTF_8), "stock", options, null)
                .get(0);
    }

    private static Population simulated(ImportedModel imported, int simulation) {
        Population population = new Population(Definitions.operatingModel(imported.model()), 0, 1);
        population.simulateHistory(simulation);
        return population;
    }
}
