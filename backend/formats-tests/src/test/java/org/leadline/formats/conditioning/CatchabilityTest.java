package org.leadline.formats.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.text.Json;

/** A q that is fixed or has a prior, and the warning that an answer hangs on a choice. The true q is 0.001. */
class CatchabilityTest {
    private static final Path TABLES = Path.of("../../../shared/reference/data/field/tables");
    private static final String HANGS = "The answer hangs on";

    private static CellFit fit(String known, String... changes) {
        return Fisheries.fit(Cases.with(
                Fisheries.conditioning(Fisheries.truth(), 1, changes),
                "fit.catchability",
                known.isEmpty() ? "[]" : "[{'index': 'Survey', " + known + "}]"));
    }

    private static double qIn(CellFit cell, int simulation) {
        Population population = Cases.history(cell.model(), 0, simulation);
        Observer observer = new Observer(population);
        observer.startSimulation();
        return observer.predictedIndex(0, 2025) / population.stock().biomass(29);
    }

    @Test
    void aFixedQHoldsInEverySimulationAndNarrowsTheSize() {
        CellFit fixed = fit("'q': 0.001");
        CellFit free = fit("");

        for (int simulation = 1; simulation <= 5; simulation++) {
            assertThat(qIn(fixed, simulation)).isCloseTo(0.001, withinPercentage(1e-9));
        }
        assertThat(qIn(free, 1)).isNotCloseTo(qIn(free, 2), withinPercentage(0.1));
        assertThat(fixed.fit().search().logSsbError())
                .isLessThan(free.fit().search().logSsbError());
        assertThat(fixed.fit().cautions()).noneMatch(caution -> caution.startsWith(HANGS));
        assertThat(free.fit().cautions()).noneMatch(caution -> caution.startsWith(HANGS));
    }

    /** With independent errors of variance s², the mode of log q weighs the mean log ratio by n / s² and the prior by 1 / t². */
    @Test
    void aPriorIsWeighedAgainstTheObservationsByPrecision() {
        CellFit cell = fit("'q': 0.0008, 'cv': 0.05", "fit.indexError", "'given'");
        double ofData = 30 / Math.log(1 + 0.15 * 0.15);
        double ofPrior = 1 / Math.log(1 + 0.05 * 0.05);
        FitReport.IndexFit index = cell.fit().indices().get(0);
        double meanResidual = index.observed().stream()
                        .mapToDouble(FitReport.Observed::residual)
                        .sum()
                / 30;

        assertThat(ofData * meanResidual).isCloseTo(ofPrior * Math.log(index.q() / 0.0008), within(0.01));
        Population draw = Cases.history(cell.model(), 0, 3);
        double meanLogRatio = IntStream.range(0, 30)
                        .mapToDouble(y -> Math.log(
                                index.observed().get(y).value() / draw.stock().biomass(y)))
                        .sum()
                / 30;
        assertThat(Math.log(qIn(cell, 3)))
                .isCloseTo((ofData * meanLogRatio + ofPrior * Math.log(0.0008)) / (ofData + ofPrior), within(1e-8));
    }

    @Test
    void aQThatMovesTheAnswerIsNamedWithBothAnswers() {
        FitReport wrong = fit("'q': 0.0003").fit();
        FitReport free = fit("").fit();

        assertThat(wrong.cautions())
                .anySatisfy(caution -> assertThat(caution)
                        .startsWith(HANGS + " catchability")
                        .contains(
                                Words.brief(wrong.latest("ssb").fit()),
                                Words.brief(free.latest("ssb").fit())));
    }

    @Test
    void aQThatCouldChangeNothingIsRefused() {
        assertThatThrownBy(() -> fit("'q': 1", "fit.leaveOut", "['Survey']", "fit.depletion", "{'median': 0.4}"))
                .hasMessageContaining("fit.catchability[0].index", "is not fitted");
        assertThatThrownBy(() -> fit("'q': 1}, {'index': 'Survey', 'q': 2")).hasMessageContaining("given twice");
        assertThatThrownBy(() -> fit("'q': 1}, {'index': 'survey', 'q': 2")).hasMessageContaining("unknown index");
    }

    @Test
    @Tag("slow")
    void wellDeterminedFitsSeldomWarn() {
        int replicates = Integer.getInteger("leadline.replicates", 20);
        long warned = IntStream.rangeClosed(1, replicates)
                .mapToObj(simulation -> Fisheries.fit(Fisheries.conditioning(Fisheries.truth(), simulation)))
                .filter(cell -> cell.fit().cautions().stream().anyMatch(caution -> caution.startsWith(HANGS)))
                .count();
        System.out.println(warned + " of " + replicates + " fits hang on a choice");
        assertThat(warned).isLessThanOrEqualTo(replicates / 10);
    }

    @Test
    @Tag("slow")
    void northSeaCodWarnsOfBothChoices() throws IOException {
        assumeTrue(Files.exists(TABLES), "There is no ../shared/reference");
        ObjectNode json = (ObjectNode) Json.read(TABLES.resolve("north-sea-cod-conditioning.json"));
        String table = Files.readString(TABLES.resolve("north-sea-cod.csv")).replace("yr,ct,bt", "Year,Catch,Index");
        json.set("data", DataDefinition.json("Cod", "", "t", DataFiles.read(table)));

        assertThat(Fisheries.fit(json).fit().cautions())
                .anySatisfy(caution -> assertThat(caution).contains(HANGS + " the index errors", "3.187", "1.008"))
                .anySatisfy(caution -> assertThat(caution).contains(HANGS + " catchability", "fixed at 1"));
    }

    @Test
    void aFleetThatOnlyDiscardsIsConditionedWithItsMortality() {
        ObjectNode truth = Fisheries.truth("recruitment.sigma", "0", "observation.indices[0].cv", "0");
        truth.withArrayProperty("fleets")
                .add(Cases.json("{'name': 'shrimp', 'retention': 0, 'discardMortality': 0.8, 'discardWeight': 0.05,"
                        + " 'selectivity': [1, 1, 0.3" + ", 0".repeat(10) + "]}"));
        truth = Cases.with(truth, "history.f.shrimp", "[" + "0.2, ".repeat(29) + "0.3]");

        CellFit cell = Fisheries.fit(Fisheries.conditioning(truth, 1));

        assertThat(cell.fit().quantity("r0").fit()).isCloseTo(1000, withinPercentage(0.01));
        Population fitted = Cases.history(cell.model(), 0, 1);
        fitted.simulateBestFit(1);
        assertThat(fitted.stock().fleetF(29, 1)).isCloseTo(0.3, withinPercentage(0.1));
    }
}
