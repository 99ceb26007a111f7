package org.leadline.formats.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.JsonPath;
import org.leadline.formats.science.Cases;

/** Conditions on simulated data, and compares with the truth behind them. */
class RecoveryTest {
    private static final int LAST = 29;

    /** The property {@code leadline.replicates} raises this, for the figures in the docs. */
    private static final int REPLICATES = Integer.getInteger("leadline.replicates", 30);

    private record Outcome(Population truth, FitReport fit) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'sexes[0].fecundity': {'value': 2, 'atLength': 50, 'exponent': 4}, 'fleets[0].weight': 5,"
                        + " 'observation.indices[0].tracks': 'ssb'}",
                "{'fleets[0].weight': 5, 'observation.indices[0].tracks': {'fleet': 'all'}}",
                "{'observation.indices[0].tracks': {'selectivity': {'age50': 1, 'age50To95': 1}, 'weight': 3}}",
                "{'ages': {'first': 2, 'last': 12}, 'recruitment.type': 'ricker'}",
                "{'fleets[0].retention': {'length50': 50, 'length50To95': 10}, 'fleets[0].discardMortality': 0.5}",
                "{'observation.indices[0].tracks': 'vulnerable', 'observation.indices[0].timing': 0.6,"
                        + " 'observation.indices[0].hyperstability': 0.7, 'observation.indices[0].units': 'numbers'}",
                "{'sexes': [{'name': 'f', 'naturalMortality': {'byYear': {'1996': 0.2, '2010': 0.3}}, 'weight': 3,"
                        + " 'maturity': {'age50': 4, 'age50To95': 1}}, {'name': 'm', 'naturalMortality': 0.3, 'weight': 2}]}",
                "{'fleets': [{'name': 'a', 'share': 0.7, 'selectivity': {'age50': 4, 'age50To95': 1}},"
                        + " {'name': 'b', 'share': 0.3, 'selectivity': {'age5': 0, 'ageFull': 2, 'atMaxAge': 0.1}}],"
                        + " 'history': {'type': 'depletion', 'depletion': 0.3, 'effort': {'1996': 0.1, '2012': 1, '2025': 0.5}},"
                        + " 'observation.indices[0].tracks': {'fleet': 'b'}}"
            })
    void dataWithoutErrorGiveBackTheTrueStock(String changes) {
        ObjectNode truth =
                changed(Fisheries.truth("recruitment.sigma", "0", "observation.indices[0].cv", "0"), changes);
        Population real = Cases.history(truth, 0, 1);

        FitReport fit = Fisheries.fit(Fisheries.conditioning(truth, 1)).fit();

        assertThat(fit.converged()).isTrue();
        assertThat(fit.quantities().get("r0").fit()).isCloseTo(1000, withinPercentage(0.01));
        assertThat(fit.indices().get(0).q()).isCloseTo(0.001, withinPercentage(0.01));
        for (int y = 0; y <= LAST; y++) {
            assertThat(fit.series().get("ssb").get(y).fit())
                    .isCloseTo(real.stock().ssb(y), withinPercentage(0.01));
        }
    }

    @Test
    void aStockThatStartsFishedIsRecoveredGivenItsFirstDepletion() {
        String steady = "[" + "0.15, ".repeat(150) + "0.4, ".repeat(14) + "0.4]";
        ObjectNode truth = Fisheries.truth(
                "years.first", "1861",
                "history.f.all", steady,
                "recruitment.sigma", "0",
                "observation.indices[0].cv", "0");
        Population real = Cases.history(truth, 0, 1);
        ObjectNode json = Fisheries.conditioning(
                truth,
                1,
                "fit.initialDepletion",
                Double.toString(real.stock().ssb(140) / real.referencePoints().ssb0(140)));
        ((ObjectNode) json.at("/data/catches/values"))
                .properties()
                .removeIf(year -> year.getKey().compareTo("2001") < 0);

        FitReport fit = Fisheries.fit(json).fit();

        assertThat(fit.firstYear()).isEqualTo(2001);
        assertThat(fit.latest("ssb").fit()).isCloseTo(real.stock().ssb(164), withinPercentage(0.05));
        assertThat(fit.series().get("depletion").get(0).lower())
                .isCloseTo(fit.series().get("depletion").get(0).upper(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"logistic", "dome"})
    void richAgeSamplesGiveBackSelectivityAndRecruitment(String form) {
        ObjectNode truth = Fisheries.truth(
                "fleets[0].selectivity",
                form.equals("dome") ? "{'age5': 1, 'ageFull': 4, 'atMaxAge': 0.3}" : "{'age50': 3.5, 'age50To95': 2}",
                "observation.indices[0].cv",
                "0.05",
                "observation.catchAtAge",
                "{'samples': 5000}");
        Population real = Cases.history(truth, 0, 1);

        FitReport fit = Fisheries.fit(Fisheries.conditioning(
                        truth, 1, "fit", "{'ageSampleSize': 5000, 'selectivity': '" + form + "'}"))
                .fit();

        assertThat(fit.converged()).isTrue();
        for (int age = 0; age <= 12; age++) {
            assertThat(fit.selectivity().get(age).fit())
                    .isCloseTo(real.biology().in(0).selectivity(0, age), Offset.offset(0.04));
        }
        // The last cohorts have hardly been seen.
        for (int y = 1; y < LAST - 4; y++) {
            assertThat(fit.series().get("recruits").get(y).fit())
                    .isCloseTo(real.stock().recruits(y), withinPercentage(12));
        }
    }

    /** Over 200 replicates the 90% intervals cover about 86% of the time. 30 give that share to about 0.05. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'recruitment.sigma': 0.6}",
                "{'observation.indices[0].cv': 0.25, 'observation.indices[0].autocorrelation': 0.5}",
                "{'observation.catchAtAge': {'samples': 200, 'effectiveSamples': 50}, 'recruitment.sigma': 0.6}"
            })
    @Tag("slow")
    @Execution(ExecutionMode.CONCURRENT)
    void intervalsCoverTheTruthAndIndexErrorsAreRecovered(String changes) {
        ObjectNode truth = changed(Fisheries.truth(), changes);
        List<Outcome> outcomes = IntStream.rangeClosed(1, REPLICATES)
                .mapToObj(i -> new Outcome(
                        Cases.history(truth, 0, i),
                        Fisheries.fit(Fisheries.conditioning(truth, i)).fit()))
                .filter(outcome -> outcome.fit().converged())
                .toList();

        double ssb = share(
                outcomes,
                one -> covers(one.fit().latest("ssb"), one.truth().stock().ssb(LAST)));
        double status = share(
                outcomes,
                one -> covers(
                        one.fit().latest("ssbOverSsbMsy"),
                        one.truth().stock().ssb(LAST)
                                / one.truth().referencePoints().ssbMsy(LAST)));
        double msy = share(
                outcomes,
                one -> covers(
                        one.fit().quantities().get("msy"),
                        one.truth().referencePoints().msy(LAST)));
        double bias = mean(
                outcomes,
                one -> Math.log(
                        one.fit().latest("ssb").median() / one.truth().stock().ssb(LAST)));
        double width = mean(
                outcomes,
                one -> Math.log(one.fit().latest("ssb").upper()
                        / one.fit().latest("ssb").lower()));
        double error = Math.sqrt(mean(
                outcomes,
                one -> Math.pow(
                        Math.log(one.fit().latest("ssb").median()
                                / one.truth().stock().ssb(LAST)),
                        2)));
        double cv = mean(outcomes, one -> one.fit().indices().get(0).cv());
        double correlation = mean(outcomes, one -> one.fit().indices().get(0).autocorrelation());
        System.out.printf(
                "%s: %d converged; covered SSB %.2f, status %.2f, MSY %.2f; bias %.3f; CV %.3f; autocorrelation %.2f%n",
                changes, outcomes.size(), ssb, status, msy, bias, cv, correlation);

        assertThat(outcomes).hasSizeGreaterThan(REPLICATES * 9 / 10);
        assertThat((ssb + status + msy) / 3).isGreaterThan(0.78);
        assertThat(width / (2 * 1.645)).as("no wider than the errors call for").isLessThan(1.5 * error);
        assertThat(bias).isCloseTo(0, Offset.offset(0.15));
        assertThat(cv).isCloseTo(truth.at("/observation/indices/0/cv").asDouble(), withinPercentage(12));
        assertThat(correlation)
                .isCloseTo(truth.at("/observation/indices/0/autocorrelation").asDouble(0), Offset.offset(0.15));
    }

    private static ObjectNode changed(ObjectNode model, String valuesByPath) {
        Cases.json(valuesByPath).forEachEntry((path, value) -> JsonPath.set(model, path, value));
        return model;
    }

    private static boolean covers(FitReport.Interval interval, double truth) {
        return interval.lower() <= truth && truth <= interval.upper();
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> holds) {
        return mean(outcomes, one -> holds.test(one) ? 1 : 0);
    }

    private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
        return outcomes.stream().mapToDouble(value).average().orElseThrow();
    }
}
