package org.leadline.formats.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.science.Cases;

class ConditionerTest {
    private static final String LIFE_HISTORY =
            "{'naturalMortality': 0.25, 'linf': 100, 'k': 0.25, 't0': -0.5, 'ageAtMaturity': 3, 'sigma': 0.3}";

    private static ObjectNode request(String... changes) {
        return Fisheries.conditioning(Fisheries.truth(), 1, changes);
    }

    private static ObjectNode fromLifeHistory(String... changes) {
        return Cases.with(request("base", "null", "lifeHistory", LIFE_HISTORY), changes);
    }

    private static ObjectNode withIndexRisingWithTheCatch(String... changes) {
        ObjectNode json = fromLifeHistory("lifeHistory.sigma", "0");
        ObjectNode index = (ObjectNode) json.at("/data/indices/0/values");
        json.at("/data/catches/values").forEachEntry((year, landed) -> index.put(year, 1000 + landed.asDouble()));
        return Cases.with(json, changes);
    }

    @Test
    void eachCellOfAGridIsFittedOnItsOwn() {
        Conditioner grid = Conditioner.of(fromLifeHistory(
                "name",
                "'Cod'",
                "factors",
                "[{'name': 'M', 'path': 'sexes[*].naturalMortality', 'levels': [0.2, 0.3], 'weights': [1, 3]},"
                        + " {'name': 'h', 'path': 'recruitment.steepness', 'levels': [0.6, 0.9]}]"));
        List<CellFit> fits = IntStream.range(0, 4).mapToObj(grid::fit).toList();

        assertThat(fits).allMatch(cell -> cell.fit().converged());
        assertThat(fits.stream().map(cell -> cell.model().at("/recruitment/r0").asDouble()))
                .doesNotHaveDuplicates();
        assertThat(fits.get(3).name()).isEqualTo("Cod (M 0.3, h 0.9)");
        assertThat(fits.get(3).weight()).isEqualTo(3);
        assertThat(fits.get(3).factors()).isEqualTo(Map.of("M", "0.3", "h", "0.9"));
        assertThat(fits.get(3).encode()).isEqualTo(grid.fit(3).encode());
    }

    @Test
    void aFitThatCannotBoundTheStockSaysSoAndGivesNoModel() {
        Conditioner conditioner = Conditioner.of(withIndexRisingWithTheCatch());
        CellFit cell = conditioner.fit(0);

        assertThat(cell.fit().converged()).isFalse();
        assertThat(cell.fit().failure()).contains("size of the stock", "prior on depletion");
        assertThat(cell.model()).isNull();
        assertThat(CellFit.decode(cell.encode()).model()).isNull();
        assertThat(ConditioningFiles.files(conditioner, List.of(cell))).containsOnlyKeys(ConditioningFiles.REPORT);
    }

    @Test
    void aPriorOnDepletionStandsInForAnIndex() {
        CellFit cell =
                Fisheries.fit(fromLifeHistory("data.indices", "[]", "fit.depletion", "{'median': 0.35, 'cv': 0.2}"));

        assertThat(cell.fit().latest("depletion").median()).isCloseTo(0.35, withinPercentage(10));
        assertThat(cell.fit().latest("depletion").upper()
                        / cell.fit().latest("depletion").lower())
                .isCloseTo(Math.exp(2 * 1.645 * 0.198), withinPercentage(15));
    }

    @Test
    void whatWasChangedOrLeftOutIsNoted() {
        CellFit cell = Fisheries.fit(request(
                "base.sexes[0].naturalMortality", "{'uniform': [0.2, 0.3]}",
                "base.sexes[0].yearlyCv", "{'naturalMortality': 0.1}",
                "data.lastYear", "2027",
                "data.tacs", "{'2025': 410, '2026': 420}",
                "data.indices[0].values.2026", "1",
                "data.indices[0].values.2000", "0"));

        assertThat(String.join("\n", cell.notes()))
                .contains(
                        "sexes[0].naturalMortality 0.25",
                        "yearlyCv",
                        "420 in 2026",
                        "outside the years",
                        "Values of 0");
        assertThat(cell.model().get("lastTac").asDouble()).isEqualTo(410);
        assertThat(cell.fit().indices().get(0).observed()).hasSize(29);
    }

    @Test
    void indicesKeepTheirOrderAndTheirRhythm() {
        ObjectNode json = fromLifeHistory("fit.leaveOut", "['Old']");
        json.withArray("/data/indices")
                .insert(0, Cases.json("{'name': 'Old', 'values': {'1998': 3, '1999': 2, '2000': 2.5}}"))
                .add(Cases.json("{'name': 'Trawl', 'values': {'2018': 3, '2021': 4, '2024': 5}}"));

        CellFit cell = Fisheries.fit(json);

        var indices = Definitions.operatingModel(cell.model()).observation().indices();
        assertThat(indices).extracting("name").containsExactly("Old", "Survey", "Trawl");
        assertThat(indices).extracting("lastYear").containsExactly(2000, null, null);
        assertThat(indices).extracting("every").containsExactly(1, 1, 3);
        assertThat(cell.fit().indices()).extracting("name").containsExactly("Survey", "Trawl");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lifehistory | {} | lifehistory: unknown key",
                "lifeHistory | {} | either a life history or a base OM",
                "data | 'x.csv' | data: a file cannot be named here",
                "data.indices | [] | catches alone",
                "data.catches.values | {'1996': 1, '1997': 1, '1999': 1, '2000': 1} | no catch for 1998",
                "data.catches.values | {'1996': 1, '1997': 1} | from 5 to 200 years",
                "data.indices[0].cvs.2000 | 20 | CV of 20 in 2000",
                "data.ageSamples | {'2000': [1, 2, 3]} | age samples end at age 2, but the plus group is 12",
                "fit.leaveOut | ['survey'] | fit.leaveOut[0]: unknown index",
                "fit.selectivity | 'dome' | only with age samples",
                "factors | [{'name': 'R', 'path': 'recruitment.r0', 'levels': [1, 2]}] | factors[0].path: conditioning sets",
                "base.recruitment | {'type': 'resample', 'recruits': {'2000': 9}} | needs a stock-recruit curve",
                "base.recruitment | {'type': 'hockey-stick', 'r0': 1, 'breakpoint': 0.2} | hockey-stick recruitment cannot",
                "base.recruitment.regimes | {'from': 1996, 'cycle': [{'years': 1, 'level': 0.5}]} | cannot be told from R0",
                "base.recruitment.regimes | {'from': 2020, 'cycle': [{'years': 1, 'level': 2}, {'years': 1, 'level': 1}]} | regimes that alternate",
                "base.seasons.lengths | [0.5, 0.5] | base.seasons.lengths: seasons cannot be conditioned",
                "base.seasons.spawningTime | 0.2 | a later spawning time cannot",
                "base.draws | [{'naturalMortality': {'both': 0.2}}] | base.draws: draws cannot",
                "base.referencePoints.dynamic | true | dynamic reference points cannot",
                "base.areas | [{'name': 'a', 'unfishedShare': 0.5, 'movement': {'b': 0.1}}, {'name': 'b', 'unfishedShare': 0.5}] | base.areas[0]: movement cannot",
                "base.recruitment.crash |  {'from': 2020, 'to': 2030, 'level': 0} | must start after 2025",
                "base.areas | [{'name': 'a', 'unfishedShare': 0.5, 'size': 0.1, 'stay': 0.9},"
                        + " {'name': 'b', 'unfishedShare': 0.5, 'size': 0.9}] | base.areas"
            })
    void whatCannotBeFittedIsRefusedWithItsPlace(String path, String value, String message) {
        assertThatThrownBy(() -> Conditioner.of(request(path, value)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFleetOrAnIndexInAnAreaIsRefused() {
        assertThatThrownBy(() -> Conditioner.of(request(
                        "base.areas",
                        "[{'name': 'a', 'unfishedShare': 0.5, 'stay': 0.9}, {'name': 'b', 'unfishedShare': 0.5}]",
                        "base.fleets[0].area",
                        "'a'",
                        "base.observation.indices[0].area",
                        "'b'")))
                .hasMessageContainingAll(
                        "base.fleets[0].area: a fleet in an area", "indices[0].area: an index in an area");
    }

    @Test
    void aTrendAndARegimeThatCarriesOnAreFittedAsTheyAreSimulated() {
        ObjectNode truth = Fisheries.truth(
                "recruitment.sigma",
                "0",
                "observation.indices[0].cv",
                "0",
                "recruitment.regimes",
                "{'from': 2015, 'cycle': [{'years': 1, 'level': 0.6}]}",
                "sexes[0].naturalMortality",
                "{'byYear': {'1996': 0.2, '2030': 0.3}, 'trendFrom': 2005}",
                "referencePoints",
                "{'target': {'type': 'spr'}, 'years': {'from': 2020, 'to': 2025}}");
        CellFit cell = Fisheries.fit(Fisheries.conditioning(truth, 1));

        assertThat(cell.fit().failure()).isNull();
        // The data have no error, so only the search's tolerance is left.
        assertThat(cell.fit().quantity("r0").fit()).isCloseTo(1000, withinPercentage(0.1));
        assertThat(cell.fit().quantity("ssbMsy").fit())
                .isCloseTo(Cases.history(truth, 0, 1).referencePoints().ssbMsy(29), withinPercentage(0.1));
        assertThat(CellFit.decode(cell.encode()).fit().target()).isEqualTo("SPR40%");
        assertThat(CellFit.of(cell.report()
                                .set("fit", ((ObjectNode) cell.report().get("fit")).without("target")))
                        .fit()
                        .target())
                .isEqualTo("MSY");
    }

    @Test
    void whatWasWrittenForAnotherHistoryIsAdaptedWithANote() {
        CellFit cell = Fisheries.fit(request(
                "base.years", "{'first': 1980, 'lastHistorical': 2030}",
                "base.history", "{'type': 'depletion', 'depletion': 0.4, 'effort': {'1980': 1}}",
                "base.referencePoints.years", "{'from': 1985, 'to': 1989}",
                "base.future.biology.years", "{'from': 2028, 'to': 2030}",
                "base.fleets[0].control", "{'type': 'effort'}",
                "base.caveats", "['Its SSB is 5% off']"));

        assertThat(cell.model().at("/referencePoints/years")).isEqualTo(Cases.json("{'from': 1996, 'to': 2000}"));
        assertThat(cell.model().at("/future/biology/years")).isEqualTo(Cases.json("{'from': 2023, 'to': 2025}"));
        assertThat(cell.model().has("caveats")).isFalse();
        assertThat(String.join(" ", cell.notes()))
                .contains("moved to 1996 to 2000", "Its SSB is 5% off", "controls act only in projections");
    }

    @Test
    @Tag("slow")
    void anyLifeHistoryEndsInAUsableModelOrAStatedFailure() {
        Random random = new Random(6);
        int converged = 0;
        for (int i = 0; i < Integer.getInteger("leadline.replicates", 25); i++) {
            ObjectNode json = i % 4 == 0 ? withIndexRisingWithTheCatch() : fromLifeHistory();
            json.withObject("/lifeHistory")
                    .put("naturalMortality", 0.05 * Math.pow(30, random.nextDouble()))
                    .put("k", 0.05 * Math.pow(20, random.nextDouble()))
                    .put("t0", -2 * random.nextDouble())
                    .put("ageAtMaturity", 1 + 7 * random.nextDouble())
                    .put("ageAtSelection", 0.5 + 7 * random.nextDouble())
                    .put("steepness", 0.25 + 0.75 * random.nextDouble())
                    .put("sigma", i % 3 == 0 ? 0 : 1.2 * random.nextDouble());
            json.withObject("/fit").put("initialDepletion", i % 2 == 0 ? 1 : 0.1 + 0.9 * random.nextDouble());

            CellFit cell = CellFit.decode(Fisheries.fit(json).encode());

            assertThat(cell.report().toString()).doesNotContain("NaN", "Infinity");
            assertThat(cell.model() == null).isEqualTo(cell.fit().failure() != null);
            if (cell.model() != null) {
                converged++;
                assertThat(cell.fit().draws().largestCatchError()).isLessThan(1e-6);
            }
        }
        assertThat(converged)
                .as("most of these life histories contradict the data, but not all")
                .isGreaterThan(5);
    }
}
