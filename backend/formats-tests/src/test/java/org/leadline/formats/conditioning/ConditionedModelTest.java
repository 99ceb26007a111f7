package org.leadline.formats.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.DataDefinition;

/** What a conditioned OM does in simulations. */
class ConditionedModelTest {
    private static final String CONSTANT = "{'rule': {'type': 'average-catch'}}";
    private static final ObjectNode REQUEST = Fisheries.conditioning(
            Fisheries.truth(
                    "observation.indices[0].autocorrelation", "0.6",
                    "observation.catchAtAge", "{'samples': 100, 'effectiveSamples': 30, 'firstYear': 2010}"),
            3,
            "data.indices[0].cvs.2001",
            "1.5");
    private static final DataSet DATA = DataDefinition.read(REQUEST.get("data")).data();
    private static final CellFit CELL = Fisheries.fit(REQUEST);

    private static Population population(JsonNode model, int projectionYears) {
        return new Population(Definitions.operatingModel(model), projectionYears, 7);
    }

    private static List<String> warnings(ObjectNode model) {
        Study study = Cases.study(model, 30, CONSTANT);
        RunSummary summary = RunSummary.withoutCharts(study);
        summary.add(Simulator.of(study, 0).simulate(1, 40));
        return summary.warnings().stream().map(Warning::kind).toList();
    }

    @Test
    void everySimulationLandsTheCatchesWithAHistoryOfItsOwn() {
        Population population = population(CELL.model(), 0);
        double[] lastSsb = new double[300];
        for (int sim = 0; sim < lastSsb.length; sim++) {
            population.simulateHistory(1_000_000 + sim);
            for (int y = 0; y < 30; y++) {
                assertThat(population.stock().landings(y)).isCloseTo(DATA.landings(1996 + y), withinPercentage(1e-6));
            }
            lastSsb[sim] = Math.log(population.stock().ssb(29));
        }

        assertThat(lastSsb).doesNotHaveDuplicates();
        // 300 draws give a standard deviation to about 4%.
        assertThat(Math.sqrt(StatUtils.variance(lastSsb)))
                .isCloseTo(CELL.fit().search().logSsbError(), withinPercentage(15));
        assertThat(CELL.fit().draws().largestSsbError()).isLessThan(1e-7);
    }

    @Test
    void aSimulationIsTheSameWhicheverOthersAreRunWithIt() {
        Study study = Cases.study(CELL.model(), 5, CONSTANT);
        ResultBlock all = Simulator.of(study, 0).simulate(1, 6);
        ResultBlock last = Simulator.of(study, 0).simulate(6, 1);

        for (int y = 0; y < 35; y++) {
            assertThat(last.get(Column.SSB, 0, 0, y)).isEqualTo(all.get(Column.SSB, 0, 5, y));
        }
    }

    @Test
    void proceduresSeeTheRealObservationsOfTheHistory() {
        Population population = population(CELL.model(), 0);
        population.simulateHistory(2);
        Observer observer = new Observer(population);
        observer.startSimulation();
        DataSet seen = DataSet.copyOf(observer);

        assertThat(seen.catches().values()).isEqualTo(DATA.catches().values());
        assertThat(seen.indices().get(0).values())
                .isEqualTo(DATA.indices().get(0).values());
        assertThat(seen.ageSamples()).isEqualTo(DATA.ageSamples());
    }

    @Test
    void theIndexGoesOnWithTheFittedCatchabilityErrorAndAutocorrelation() {
        FitReport.IndexFit fitted = CELL.fit().indices().get(0);
        Population population = population(Cases.with(CELL.model(), "history.uncertainty", "[]"), 12);
        Observer observer = new Observer(population);
        double[][] errors = new double[12][2000];
        for (int sim = 0; sim < 2000; sim++) {
            population.simulateHistory(sim + 1);
            observer.startSimulation();
            for (int y = 30; y < 42; y++) {
                population.stock().open(y);
                population.stock().land(y, 0, Double.POSITIVE_INFINITY);
                errors[y - 30][sim] = Math.log(observer.index(0, 1996 + y)
                        / fitted.q()
                        / population.stock().biomass(y));
            }
        }

        // The tolerances are three standard errors of 2000 draws.
        double sd = Math.sqrt(Math.log1p(fitted.cv() * fitted.cv()));
        assertThat(fitted.autocorrelation()).isGreaterThan(0.2);
        assertThat(StatUtils.mean(errors[0]))
                .isCloseTo(fitted.autocorrelation() * fitted.observed().get(29).residual(), within(0.07 * sd));
        assertThat(StatUtils.mean(errors[11])).isCloseTo(0, within(0.07 * sd));
        assertThat(Math.sqrt(StatUtils.variance(errors[11]))).isCloseTo(sd, withinPercentage(5));
        assertThat(new PearsonsCorrelation().correlation(errors[10], errors[11]))
                .isCloseTo(fitted.autocorrelation(), within(0.06));
        assertThat(fitted.predicted().get(0).fit())
                .isCloseTo(fitted.q() * population.stock().biomass(0), withinPercentage(0.01));
    }

    @Test
    void drawsThatCannotYieldTheCatchesAreReplacedAndReported() {
        double largestF = CELL.fit().series().get("f").stream()
                .mapToDouble(FitReport.Interval::fit)
                .max()
                .orElseThrow();
        ObjectNode tight = Cases.with(CELL.model(), "maxF", Double.toString(1.02 * largestF));
        Population population = population(tight, 0);
        int discarded = 0;
        for (int sim = 1; sim <= 30; sim++) {
            population.simulateHistory(sim);
            discarded += population.discardedDraws();
            assertThat(IntStream.range(0, 30).mapToDouble(population.stock()::shortfall))
                    .containsOnly(0.0);
        }

        assertThat(discarded).isPositive();
        assertThat(warnings(tight)).contains("history-redrawn").doesNotContain("changed-since-conditioning");
        assertThatThrownBy(() -> population(Cases.with(tight, "maxF", "0.05"), 0))
                .hasMessageContaining("could yield its catches");
    }

    @Test
    void aChangeToItsPastIsWarnedOfAndOneToItsFutureIsNot() {
        assertThat(warnings(Cases.with(CELL.model(), "sexes[0].naturalMortality", "0.26")))
                .contains("changed-since-conditioning");
        assertThat(warnings(Cases.with(CELL.model(), "recruitment.crash", "{'from': 2030, 'to': 2032, 'level': 0.5}")))
                .doesNotContain("changed-since-conditioning", "history-redrawn");
    }

    @Test
    void aChangeThatTheUncertaintyNoLongerSuitsIsRefused() {
        assertThatThrownBy(() -> population(Cases.with(CELL.model(), "fleets[0].selectivity", "1"), 0))
                .hasMessageContaining("history.selectivityParameters");
        assertThatThrownBy(() -> population(Cases.with(CELL.model(), "history.uncertainty", "[1, 0]"), 0))
                .hasMessageContaining("history.uncertainty");
    }

    @Test
    void itCanBeConditionedAgainWithTheSameOutcome() {
        ObjectNode again = REQUEST.deepCopy();
        again.set("base", CELL.model());

        assertThat(Fisheries.fit(again).fit().latest("ssb").fit())
                .isCloseTo(CELL.fit().latest("ssb").fit(), withinPercentage(1));
    }

    @Test
    void aFitSurvivesItsEncoding() {
        CellFit decoded = CellFit.decode(CELL.encode());

        assertThat(decoded.fit()).isEqualTo(CELL.fit());
        assertThat(Definitions.operatingModel(decoded.model())).isEqualTo(Definitions.operatingModel(CELL.model()));
    }
}
