package org.leadline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.text.Json;

class CommandsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("leadline.root"), "examples");
    private static final String SABLEFISH =
            EXAMPLES.resolve("sablefish/study.json").toString();

    @TempDir
    Path folder;

    private record Outcome(int code, String out, String err) {}

    private static Outcome leadline(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content.replace('\'', '"'));
    }

    @Test
    void theCatalogueSaysWhatDataLackAndWritesAStudyOfAllThatAnOmCanFeed() throws IOException {
        Path data = file("catches.csv", "Year,Catch\n2023,10\n2024,20\n");
        Map<String, String> lacks = new HashMap<>();
        Json.parse(leadline("catalogue", "--data", data).out())
                .forEach(entry -> lacks.put(
                        entry.get("name").textValue(), entry.get("lacks").toString()));
        assertThat(lacks).containsEntry("AvC", "[]").containsEntry("Islope1", "[\"an index of abundance\"]");

        Path study = Files.writeString(
                folder.resolve("study.json"),
                leadline("catalogue", "--om", EXAMPLES.resolve("emp/albacore.json"), "--screen", 10)
                        .out());
        assertThat(leadline("run", study, "--out", folder.resolve("out"), "--simulations", 1, "--metrics-only")
                        .code())
                .isZero();
        assertThat(folder.resolve("out/metrics.csv")).content().contains("all,MRreal,", "all,DBSRA,");
        assertThat(leadline("catalogue", "--screen", 4).err()).contains("needs --om");
    }

    @Test
    void conditioningWritesTheSameModelsForAnyNumberOfThreadsAndAStudyThatRuns() throws IOException {
        Files.copy(EXAMPLES.resolve("conditioning/data.csv"), folder.resolve("data.csv"));
        String start = "{'data': 'data.csv', 'lifeHistory': {'naturalMortality': 0.2, 'linf': 290, 'k': 0.17,"
                + " 'ageAtMaturity': 5}, 'factors': [{'name': 'F', 'path': 'maxF', 'levels': ";
        Path sound = file("sound.json", start + "[2, 3]}]}");
        Path out = folder.resolve("one");

        assertThat(leadline("condition", sound, "--out", out, "--threads", 1).code())
                .isZero();
        assertThat(leadline("condition", sound, "--out", folder.resolve("two"), "--threads", 2)
                        .code())
                .isZero();

        for (String name : out.toFile().list()) {
            assertThat(folder.resolve("two").resolve(name)).hasSameBinaryContentAs(out.resolve(name));
        }
        assertThat(leadline(
                                "run",
                                out.resolve("conditioned-study.json"),
                                "--out",
                                folder.resolve("run"),
                                "--simulations",
                                3)
                        .code())
                .isZero();

        Outcome failed = leadline("condition", file("failing.json", start + "[3, 0.05]}]}"), "--out", out);

        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.err()).contains("data (F 0.05): NOT CONVERGED", "1 of 2 fits did not converge");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("conditioning-report.json", "conditioned-om-1.json");
    }

    @Test
    void resultFilesAreTheSameToTheByteForAnyNumberOfThreads() {
        Path study = EXAMPLES.resolve("swordfish/study.json");
        for (int threads : new int[] {1, 3}) {
            assertThat(leadline(
                                    "run",
                                    study,
                                    "--out",
                                    folder.resolve("t" + threads),
                                    "--simulations",
                                    5,
                                    "--threads",
                                    threads)
                            .code())
                    .isZero();
        }
        assertThat(folder.resolve("t1").toFile().list())
                .containsExactlyInAnyOrder(
                        "trajectories.csv", "reference-points.csv", "metrics.csv", "warnings.csv", "convergence.csv");
        for (String name : folder.resolve("t1").toFile().list()) {
            assertThat(folder.resolve("t3").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("t1").resolve(name));
        }
    }

    @Test
    void columnsAreCorrectedByOptionAndIndexNamesMatchInAnyCase() throws IOException {
        Path mp = file("mp.json", "{'rule': {'type': 'index-target', 'index': 'Survey', 'smoothYears': 1}}");
        Path data = file("data.csv", "YEAR,CATCH,LANDINGS,SURVEY\n2020,10,1,1\n2021,10,2,3\n");

        Outcome refused = leadline("data", data);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).contains("{\"id\": \"3\", \"heading\": \"LANDINGS\", \"role\": \"catch\"}");
        assertThat(refused.err()).contains("data.csv: line 1: columns 2 and 3 are both the catch");
        assertThat(leadline("advise", mp, data, "--column", "Landings=add-to-catch")
                        .out())
                .contains("\"tac\": 18,");
    }

    @Test
    void monitorFlagsACatchAboveItsTacByTheChosenMargin() throws IOException {
        Path study = EXAMPLES.resolve("swordfish/study.json");
        Path data = file("data.csv", "Year,Catch,TAC\n2026,12000,10000\n");
        Function<String, Outcome> monitor = margin -> leadline(
                "monitor",
                study,
                data,
                "--mp",
                "Index rate",
                "--simulations",
                1,
                "--index",
                "Combined index=none",
                "--catch-margin",
                margin);

        assertThat(monitor.apply("0.1").out()).contains("\"exceptional\": true", "12000 is 20% above the TAC of 10000");
        assertThat(monitor.apply("0.25").out()).contains("\"exceptional\": false");
        assertThat(monitor.apply("-1").code()).isEqualTo(2);
        assertThat(leadline("monitor", study, data).err()).contains("--mp: is required");
    }

    @Test
    void metricsOnlyGivesTheSameMetricsAndLeavesNoTrajectoriesOfAnotherRun() throws IOException {
        leadline("run", SABLEFISH, "--out", folder, "--simulations", 4);
        String metrics = Files.readString(folder.resolve("metrics.csv"));
        assertThat(leadline("run", SABLEFISH, "--out", folder, "--simulations", 4, "--metrics-only")
                        .err())
                .contains("Removed");
        assertThat(folder.resolve("metrics.csv")).hasContent(metrics);
        assertThat(folder.resolve("trajectories.csv")).doesNotExist();
    }

    @Test
    void badInputExitsWithTwoNamingTheFileThePlaceAndTheCauseAndWritesNothing() throws IOException {
        Path study = file(
                "study.json",
                "{'operatingModels': ['nowhere.json'], 'procedures': [{'rule': {'type': 'constant-catch', 'tac': -1}}]}");
        Outcome outcome = leadline("run", study, "--out", folder.resolve("out"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(
                        study + ": procedures[0].rule.tac: must be a number of at least 0, but is -1",
                        "nowhere.json: there is no such file");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(leadline("run", SABLEFISH, "--out", study).err()).contains("is a file, not a folder");
        assertThat(leadline("run", SABLEFISH, "--out", folder, "--threads", 0).code())
                .isEqualTo(2);
    }

    @Test
    void adviceIsJsonWithItsSteps() throws IOException {
        Path procedure = file("mp.json", "{'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1}}");
        Path data = file("data.csv", "Year,Catch\n2020,10\n2021,30\n2022,80\n");
        JsonNode advice =
                Json.parse(leadline("advise", procedure, data, "--last-tac", 30, "--last-historical-year", 2021)
                        .out());
        assertThat(advice.get("year").intValue()).isEqualTo(2023);
        assertThat(advice.get("tac").doubleValue()).isEqualTo(27);
        assertThat(advice.get("steps").findValuesAsText("step"))
                .containsSubsequence("Mean historical catch", "Within the largest change", "TAC");
        assertThat(leadline("advise", procedure, data, "--year", 1999).err())
                .contains("the advice year must be from 2021");
    }

    @Test
    void theDataOfAReplayedYearGiveThatYearsAdviceAgain() throws IOException {
        JsonNode years = Json.parse(leadline("replay", SABLEFISH, "--mp", "Survey rate", "--sim", 7)
                        .out())
                .get("advice");
        Path data = file(
                "seen.csv",
                leadline("replay", SABLEFISH, "--mp", "Survey rate", "--sim", 7, "--data-for", 2031)
                        .out());
        Path procedure = file(
                "mp.json",
                Json.pretty(Examples.study("sablefish").get("procedures").get(3)));
        ObjectNode again =
                (ObjectNode) Json.parse(leadline("advise", procedure, data).out());

        assertThat(again.get("notes").findValuesAsText("kind")).containsExactly("data-not-read");
        again.putArray("notes");
        assertThat(again).isEqualTo(years.get(5));
    }

    @Test
    void theSchemaHoldsTheDeclaredRanges() {
        JsonNode schema = Json.parse(leadline("schema", "mp").out());
        assertThat(schema.at("/properties/schedule/properties/interval/minimum").intValue())
                .isEqualTo(1);
        assertThat(schema.findValuesAsText("const")).contains("emp", "itarget", "preset");
    }

    @Test
    void tuningEmpLandsOnItsTargetInTwelveEvaluationsAndAPlainRunGivesTheSameValue() throws IOException {
        String study = "{'simulations': 100, 'operatingModels': ['" + EXAMPLES.resolve("emp/albacore.json")
                + "'], 'procedures': [%s]}";
        file(
                "study.json",
                study.replace("%s", "{'name': 'Emp', 'rule': {'type': 'emp'}, 'schedule': {'interval': 4}}"));
        String keys =
                "{'study': 'study.json', 'procedure': 'Emp', 'parameter': 'tune', 'range': [0.2, 3], 'target': {'metric': 'PGK', 'value': 0.6}}";
        assertThat(leadline("tune", file("t.json", keys), "--out", folder).code())
                .isZero();
        JsonNode tuning = Json.parse(Files.readString(folder.resolve("tuning.json")));
        assertThat(tuning.get("status").textValue()).isEqualTo("reached");
        assertThat(tuning.get("achieved").doubleValue()).isCloseTo(0.6, within(0.005));
        assertThat(tuning.get("evaluations")).hasSizeLessThanOrEqualTo(12);
        leadline("run", file("plain.json", study.replace("%s", "'procedure.json'")), "--out", folder);
        assertThat(Files.readAllLines(folder.resolve("metrics.csv")))
                .contains("all,Emp,PGK," + tuning.get("achieved").asText() + ","
                        + tuning.get("se").asText());

        assertThat(leadline("tune", file("t.json", keys.replace("0.2", "2.5")), "--out", folder)
                        .err())
                .contains("Emp: unreachable", "goes below 2.5");
        assertThat(folder.resolve("procedure.json")).doesNotExist();
    }

    @Test
    void thePageOfParametersIsCurrent() {
        assertThat(EXAMPLES.resolveSibling("docs/parameters.md"))
                .as("./leadline schema docs > docs/parameters.md")
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(leadline("schema", "docs").out());
    }
}
