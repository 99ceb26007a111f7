package org.leadline.formats.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.ModelPreview;
import org.leadline.formats.science.Cases;
import org.leadline.formats.text.Json;

class DefinitionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            recruitment.steepness      | 1.4                        | recruitment.steepness: must be a number above 0.2 and at most 1, but is 1.4
            recruitment.steepness      | {'uniform': [0.1, 0.9]}    | recruitment.steepness.uniform[0]: must be a number above 0.2
            recruitment.steepness      | {'uniform': [0.9, 0.5]}    | must not exceed the second
            recruitment.steepness      | {'unifrom': [0.5, 0.9]}    | did you mean "uniform"?
            recruitment.steepness      | '0.7'                      | but is the text "0.7"
            recruitment.steepness      | null                       | recruitment.steepness: is required
            recruitment.stepness       | 0.7                        | recruitment.stepness: unknown key "stepness"; did you mean "steepness"?
            recruitment.type           | 'beverton'                 | did you mean "beverton-holt"?
            recruitment.r0             | 1e999                      | recruitment.r0: must be at most 1e15
            recruitment.multipliers    | {'soon': 1}                | recruitment.multipliers.soon: the key must be a year
            recruitment                | {'type': 'resample'}       | recruitment.recruits: needs recruits above 0
            ages.last                  | 12.5                       | ages.last: must be a whole number from 1 to 200
            years.lastHistorical       | 1990                       | years.lastHistorical: must be from 1996
            sexes[0].naturalMortality  | -0.2                       | sexes[0].naturalMortality: must be a number from 0.001 to 10
            sexes[0].naturalMortality  | [0.2, 0.2]                 | needs 13 values, one for each age from 0 to 12, but has 2
            sexes[0].naturalMortality  | {'byYear': {'2030': 0.3}}  | the first block must start in 1996 or earlier
            sexes[0].naturalMortality  | {'unifrom': [0.1, 0.2]}    | did you mean "uniform"?
            sexes[0].maturity          | 0                          | at least one sex needs a maturity
            sexes[0].growth            | null                       | sexes[0].weight: is required
            fleets[0].selectivity      | {'female': 1}              | unknown key "female"
            fleets[0].selectivity      | {'age50': 2}               | fleets[0].selectivity.age50To95: is required
            fleets[0].share            | 0.5                        | must add up to 1, but add up to 0.5
            fleets[0].name             | ' '                        | fleets[0].name: must not be blank
            history                    | {'type': 'catch', 'catch': {'al': [1]}} | did you mean "all"?
            areas                      | [{'name': 'a', 'unfishedShare': 0.9, 'stay': 0.5}, {'name': 'b', 'unfishedShare': 0.1}] | areas[0].stay: must be at least 0.88
            observation.indices[0].tracks | 'sbb'                   | did you mean "ssb"?
            """)
    void anInvalidModelIsRefusedNamingTheFieldAndWhatIsAllowed(String path, String value, String expected) {
        assertThatThrownBy(() -> Definitions.operatingModel(Cases.model(path, value)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            procedures[0].rule.indices             | ['Survy']       | procedures[0].rule.indices[0]: the OM "Plain" has no index "Survy"; did you mean "Survey"?
            operatingModels[0].observation.indices | []              | this rule needs an index, and the OM "Plain" has none
            procedures[0].rule.indexWeights        | [1, 2]          | needs one value for each index
            procedures[0].management.maxChange     | [0.1]           | must be one number or two [down, up]
            procedures[0].schedule.interval        | 0               | procedures[0].schedule.interval: must be a whole number from 1 to 200
            procedures[0].schedule.firstYear       | 2040            | from 2026 to 2030
            operatingModels[0].maxF                | 0               | operatingModels[0].maxF: must be a number above 0
            operatingModels[0].name                | 'all'           | stands for the weighted whole
            operatingModels                        | ['/etc/x.json'] | a file cannot be named here
            simulations                            | 1e9             | simulations: must be a whole number from 1 to 100000
            fixedTacs                              | {'2020': 1}     | fixedTacs.2020: must be a year of the projection
            simulation                             | 3               | did you mean "simulations"?
            """)
    void anInvalidStudyIsRefusedNamingThePlace(String path, String value, String expected) {
        ObjectNode study = Cases.with(Cases.studyJson(Cases.model(), 5, "{'rule': {'type': 'emp'}}"), path, value);
        assertThatThrownBy(() -> Definitions.study(study))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void everyProblemIsReportedAtOnce() {
        InvalidInputException invalid = catchThrowableOfType(
                InvalidInputException.class,
                () -> Definitions.operatingModel(Cases.model("maxF", "-1", "recruitment.r0", "0")));
        assertThat(invalid.problems()).extracting(Problem::path).containsExactly("recruitment.r0", "maxF");
    }

    /** Any one value of a valid study replaced by nonsense either runs or is refused as bad input. */
    @Test
    void noSingleWrongValueGetsPastAsACrash() {
        List<String> nonsense = List.of(
                "null",
                "0",
                "-1",
                "1",
                "1e15",
                "1e-300",
                "0.999999",
                "''",
                "'x'",
                "[]",
                "{}",
                "true",
                "[0, 0]",
                "{'uniform': [0, 1]}",
                "[[1]]");
        SplittableRandom random = new SplittableRandom(11);
        int refused = 0;
        for (String example : List.of("sablefish", "emp")) {
            ObjectNode study = Cases.with(
                    Examples.study(example),
                    "projectionYears",
                    "8",
                    "procedures",
                    "[{'rule': {'type': 'emp', 'indexFactor': 1, 'currentToTarget': 1}, 'management': {'maxChange': [0.2, 0.3]}}]");
            List<String> paths = new ArrayList<>();
            addPaths(study, "", paths);
            for (int i = 0; i < 700; i++) {
                ObjectNode changed = Cases.with(
                        study, paths.get(random.nextInt(paths.size())), nonsense.get(random.nextInt(nonsense.size())));
                try {
                    assertThat(Simulator.of(Definitions.study(changed), 0)
                                    .simulate(1, 1)
                                    .simulations())
                            .isEqualTo(1);
                } catch (InvalidInputException invalid) {
                    refused++;
                } catch (RuntimeException crash) {
                    throw new AssertionError(Json.pretty(changed), crash);
                }
            }
        }
        assertThat(refused).isBetween(700, 1399);
    }

    private static void addPaths(JsonNode node, String path, List<String> paths) {
        if (!path.isEmpty()) {
            paths.add(path);
        }
        node.properties()
                .forEach(entry ->
                        addPaths(entry.getValue(), (path.isEmpty() ? "" : path + ".") + entry.getKey(), paths));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addPaths(node.get(i), path + "[" + i + "]", paths);
        }
    }

    @Test
    void aModelIsTheSameWhereverItStands() {
        ObjectNode model = Cases.model("recruitment.r0", "{'uniform': [1, 2]}");
        assertThat(Cases.study(model, 1, "{'rule': {'type': 'no-fishing'}}").model(0))
                .isEqualTo(Definitions.operatingModel(model));
    }

    @Test
    void factorsCrossIntoAWeightedSet() {
        ObjectNode grid = Cases.json("""
                {'factors': [{'name': 'M', 'path': 'sexes[*].naturalMortality', 'levels': [0.1, 0.2], 'weights': [1, 3], 'also': {'maxF': [1, 2]}},
                             {'name': 'h', 'path': 'recruitment.steepness', 'levels': [0.6, 0.9], 'labels': ['low', 'high'], 'weights': [2, 5]}]}""");
        grid.set("base", Cases.model());
        List<Member> members =
                Cases.study(grid, 1, "{'rule': {'type': 'no-fishing'}}").operatingModels();
        assertThat(members).extracting(Member::weight).containsExactly(2.0, 5.0, 6.0, 15.0);
        assertThat(members.get(2).model())
                .isEqualTo(Definitions.operatingModel(Cases.model(
                        "name",
                        "'Plain (M 0.2, h low)'",
                        "sexes[0].naturalMortality",
                        "0.2",
                        "recruitment.steepness",
                        "0.6",
                        "maxF",
                        "2")));
        assertThatThrownBy(() -> Cases.study(
                        Cases.with(grid, "factors[1].levels", "[0.6, 2]"), 1, "{'rule': {'type': 'no-fishing'}}"))
                .hasMessageContaining("operatingModels[0].factors: with M 0.1, h high, recruitment.steepness: must be");
    }

    @Test
    void aProblemInANamedFileIsPlacedInThatFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("om.json"), Json.pretty(Cases.model("maxF", "0")));
        Files.writeString(
                folder.resolve("study.json"),
                "{\"operatingModels\": [\"om.json\", \"gone.json\"], \"procedures\": []}");
        assertThatThrownBy(() -> StudyFiles.resolve(folder.resolve("study.json")))
                .hasMessageContaining("operatingModels[0]: om.json: maxF: must be")
                .hasMessageContaining("operatingModels[1]: gone.json: there is no such file");
    }

    @Test
    void everyExampleIsValidIllustrativeAndCanBePreviewed() {
        for (String id : Examples.IDS) {
            Study study = Definitions.study(Examples.study(id));
            assertThat(study.name()).contains("illustrative");
            ModelPreview preview = ModelPreview.of(study.model(0));
            assertThat(preview.yield().stream().mapToDouble(Pair::second).max().orElseThrow())
                    .isCloseTo(preview.references().msy(), withinPercentage(0.5));
        }
    }
}
