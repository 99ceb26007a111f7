package org.leadline.formats.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.synthesis.BorrowedDraws;
import org.leadline.formats.synthesis.StockSynthesis;

/** With 500 draws a standard deviation has a relative error of 3%, so 12% is four of those. */
class EstimationDrawsTest {
    private static final Reports TRUTH = new Reports(1, 1, false, 1);
    private static final String REPORT = TRUTH.text();
    private static final int LAST = Reports.LAST - Reports.FIRST;

    @Test
    void simulationsHaveTheReportsErrorsOfSsbAndDepletionAndKeepItsCatches() throws IOException {
        ImportedModel imported = read(REPORT, null);
        Population population = new Population(Definitions.operatingModel(imported.model()), 1, 1);
        var ssb = new DescriptiveStatistics();
        var depletion = new DescriptiveStatistics();
        for (int simulation = 1; simulation <= 500; simulation++) {
            population.simulateHistory(simulation);
            ssb.addValue(population.stock().ssb(LAST));
            depletion.addValue(
                    population.stock().ssb(LAST) / population.referencePoints().ssb0(LAST));
            assertThat(population.stock().landings(LAST)).isCloseTo(TRUTH.landings[LAST], withinPercentage(0.01));
        }

        assertThat(ssb.getPercentile(50)).isCloseTo(TRUTH.ssb[LAST], withinPercentage(4));
        assertThat(cv(ssb)).isCloseTo(Reports.SSB_CV, withinPercentage(12));
        assertThat(cv(depletion)).isCloseTo(Reports.DEPLETION_CV, withinPercentage(12));
        assertThat(cv(of(imported.model().get("draws"), "/cohortFactors/2020")))
                .isCloseTo(Reports.RECRUITS_CV, withinPercentage(12));
        assertThat(imported.approximations())
                .noneMatch(note -> note.contains("too small"))
                .anyMatch(note -> note.contains("are not drawn"))
                .anyMatch(note -> note.contains("standard errors of Bratio"));
        assertThat(read(REPORT, null).model()).isEqualTo(imported.model());
    }

    @Test
    void saysWhenManyDrawsCannotYieldTheCatches() throws IOException {
        String vague = REPORT.replaceFirst("(?m)^(SSB_2003 \\S+) .*$", "$1 300000");

        assertThat(read(vague, null).approximations()).anyMatch(note -> note.contains("too small in some year"));
    }

    @Test
    void aRatioThatTellsNothingOfUnfishedSsbIsNotUsed() throws IOException {
        assertThat(read(REPORT.replace("Virgin_Biomass", "StartYr_Biomass"), null)
                        .approximations())
                .anyMatch(note -> note.contains("assumed to be 0.7"));
    }

    /** A correlation of 1 is not positive definite. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 1})
    void aCovarFileGivesTheCorrelations(double correlation) throws IOException {
        JsonNode draws =
                read(REPORT, Reports.covar(REPORT, correlation)).model().get("draws");

        assertThat(new PearsonsCorrelation()
                        .correlation(
                                of(draws, "/ssbFactors/2019").getValues(),
                                of(draws, "/ssbFactors/2020").getValues()))
                .isCloseTo(correlation, within(0.15));
    }

    @Test
    void correlationsThatContradictEachOtherAreWeakenedAndThenRefused() throws IOException {
        // Among 42 estimates, no correlation that they all share can be below -1/41.
        assertThat(read(REPORT, Reports.covar(REPORT, -0.025)).approximations())
                .anyMatch(note -> note.contains("weakened by 3%"));
        assertThatThrownBy(() -> read(REPORT, Reports.covar(REPORT, -0.5)))
                .hasMessageContaining("contradict each other");
    }

    @Test
    void anEstimatedSteepnessIsDrawnWithinItsBounds() throws IOException {
        String estimated = REPORT.replace("Num Label Value", "Num Label Value Parm_StDev")
                .replaceFirst("SR_\\w+ 0.700000", "SR_BH_steep 0.7 0.12");

        DescriptiveStatistics steepness = of(read(estimated, null).model().at("/recruitment/steepness/values"), "");

        assertThat(steepness.getMean()).isCloseTo(0.7, within(0.02));
        assertThat(steepness.getStandardDeviation()).isCloseTo(0.12, withinPercentage(12));
        assertThat(steepness.getMax()).isLessThanOrEqualTo(1);
    }

    @Test
    void aReportWithoutAHessianBorrowsTheErrorsOfAnotherRunOrIsRefused() throws IOException {
        Reports other = new Reports(2, 1, false, 1);
        ImportedModel without = read(other.text().replaceAll("(?m)^(SSB_\\d+ \\S+) .*$", "$1 0"), null);

        ImportedModel borrower = BorrowedDraws.among(
                        List.of(without, read(REPORT, null).named("Base")))
                .get(0);

        Population population = new Population(Definitions.operatingModel(borrower.model()), 1, 1);
        var depletion = new DescriptiveStatistics();
        for (int simulation = 1; simulation <= 500; simulation++) {
            population.simulateHistory(simulation);
            depletion.addValue(
                    population.stock().ssb(LAST) / population.referencePoints().ssb0(LAST));
        }
        assertThat(depletion.getPercentile(50)).isCloseTo(other.ssb[LAST] / other.unfishedSsb(), withinPercentage(3));
        assertThat(cv(depletion)).isCloseTo(Reports.DEPLETION_CV, withinPercentage(12));
        assertThat(borrower.model().get("description").asText()).contains("relative errors of \"Base\"");
        ImportedModel otherFleets = read(REPORT.replace("Trawl", "Seine"), null);
        assertThatThrownBy(() -> BorrowedDraws.among(List.of(without, otherFleets)))
                .hasMessageContaining("Test: has no standard errors of SSB");
    }

    @Test
    void refusesACovarFileThatIsNotTheReportsOwn() {
        String covar = Reports.covar(REPORT, 0.5);

        assertThatThrownBy(() -> read(REPORT, Reports.covar(new Reports(2, 1, false, 1).text(), 0.5)))
                .hasMessageContaining("is from another run than the report: the standard error of Recr_2001");
        assertThatThrownBy(() -> read(REPORT, covar.substring(0, covar.indexOf("corr") + 5) + "Variances are 0.0"))
                .hasMessageContaining("has no correlations");
        assertThatThrownBy(() -> read(REPORT, covar.substring(0, covar.indexOf("\n30 0 "))))
                .hasMessageContaining("it is cut short");
        assertThatThrownBy(() -> read(REPORT, REPORT)).hasMessageContaining("is not a covar.sso");
    }

    private static ImportedModel read(String report, String covar) throws IOException {
        return StockSynthesis.read(
                new StringReader(report),
                "Test",
                new ImportOptions(true, null, null),
                covar == null ? null : new StringReader(covar));
    }

    private static DescriptiveStatistics of(JsonNode list, String pointer) {
        var values = new DescriptiveStatistics();
        list.forEach(one -> values.addValue(one.at(pointer).asDouble()));
        return values;
    }

    private static double cv(DescriptiveStatistics values) {
        return values.getStandardDeviation() / values.getMean();
    }
}
