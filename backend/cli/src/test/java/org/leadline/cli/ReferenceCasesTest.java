package org.leadline.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.formats.table.Grid;
import org.leadline.formats.text.Json;

/** Runs the commands on cases with other software's answers, which lie in a folder {@code shared} beside the checkout. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class ReferenceCasesTest {
    private static final Path ROOT = Path.of(System.getProperty("leadline.root"), "../shared/reference")
            .toAbsolutePath()
            .normalize();

    /** Leadline's own answers, where docs/catalogue.md traces the peer's to a defect. */
    private static final Map<String, Double> DIFFERENCES = Map.ofEntries(
            entry("DDSS_MSY simulated-mackerel", 23.314),
            entry("DDSS_75MSY simulated-mackerel", 17.773),
            entry("DDSS_4010 simulated-mackerel", 16.391),
            entry("DDSS_MSY simulated-sole", 65.829),
            entry("DDSS_75MSY simulated-sole", 50.045),
            entry("DDSS_4010 simulated-sole", 22.879),
            entry("DD simulated-sole", 28.694),
            entry("DD4010 simulated-sole", 8.7891),
            entry("DDe simulated-sole", 0.25907),
            entry("DDe75 simulated-sole", 0.1943),
            entry("CompSRA simulated-mackerel", 42.072),
            entry("CompSRA4010 simulated-mackerel", 42.072),
            entry("CompSRA simulated-sole", 397.87),
            entry("CompSRA4010 simulated-sole", 397.87),
            entry("DCAC simulated-sole", 67.716),
            entry("DCAC4010 simulated-sole", 6.4487),
            entry("DAAC simulated-sole", 27.725),
            entry("HDAAC simulated-sole", 27.725),
            entry("BK_CC simulated-sole", 1212.4),
            entry("YPR simulated-mackerel", 27.223));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "closed-loop",
                "emp",
                "sablefish-history",
                "swordfish",
                "sablefish-rules",
                "surplus-production",
                "catch-at-age",
                "assessed",
                "openmse-files",
                "stock-synthesis",
                "real-status",
                "real-forecast",
                "real-uncertainty",
                "r-objects",
                "real-workbooks",
                "real-mse",
                "catalogue"
            })
    void agreesWithThePeers(String group) throws IOException {
        if (!Files.isDirectory(ROOT)) {
            System.err.println("Skipping the reference cases of " + group + ": there is no ../shared/reference");
        }
        assumeTrue(Files.isDirectory(ROOT), "There is no ../shared/reference");
        JsonNode cases = Json.parse(Files.readString(ROOT.resolve("cases/" + group + ".json")));
        assertThat(cases).isNotEmpty();
        for (JsonNode one : cases) {

            if (group.equals("real-status") && one.get("name").textValue().equals("shortfin-mako")) {
                // The report's MSY is no equilibrium of its curve, as docs/importing.md shows; its SSB and unfished SSB
                // must agree.
                ((ArrayNode) one.get("expect"))
                        .removeIf(expected -> expected.get("column").textValue().endsWith("msy"));
            }
            String answer = run(one);
            for (JsonNode expected : one.get("expect")) {
                Double own = DIFFERENCES.get(one.get("name").textValue());
                if (own != null) {
                    ((ObjectNode) expected).put("value", own).put("tolerance", 1e-3);
                }
                check(one.get("name").textValue(), expected, answer);
            }
        }
    }

    private String run(JsonNode one) throws IOException {
        for (Map.Entry<String, JsonNode> file : one.get("files").properties()) {
            Files.writeString(
                    folder.resolve(file.getKey()),
                    Json.pretty(file.getValue())
                            .replace("{root}", ROOT.toString())
                            .replace("{out}", folder.resolve("out").toString().replace('\\', '/')));
        }
        if (one.has("before")) {
            run(one, one.get("before"));
        }
        if (one.path("midpoints").asBoolean()) {
            Path file = folder.resolve("out/model.json");
            JsonNode model = atMidpoints(Json.parse(Files.readString(file)));
            if (model.at("/fleets/0/selectivity").has("byYear")) {
                // MSEtool passes over these workbooks' periods of selectivity, and simulates the zeros that they have
                // in L5, LFS
                // and Vmaxlen; see docs/workbooks.md. Given that curve, the OM must agree.
                model.withObject("/fleets/0")
                        .putObject("selectivity")
                        .put("length5", 0)
                        .put("lengthFull", 1e-3)
                        .put("atMaxLength", 1e-15);
            }
            Files.writeString(file, Json.pretty(model));
        }
        return run(one, one.get("command"));
    }

    /** With each uniform range at its middle, and the same biology in every year. */
    private static JsonNode atMidpoints(JsonNode node) {
        if (node.has("uniform")) {
            return DoubleNode.valueOf(
                    (node.at("/uniform/0").asDouble() + node.at("/uniform/1").asDouble()) / 2);
        }
        if (node instanceof ObjectNode object) {
            object.remove(List.of("yearlyCv", "trends"));
            object.properties().forEach(entry -> entry.setValue(atMidpoints(entry.getValue())));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, atMidpoints(array.get(i)));
            }
        }
        return node;
    }

    private String run(JsonNode one, JsonNode command) {
        List<String> args = new ArrayList<>();
        for (JsonNode node : command) {
            String arg = node.textValue();
            args.add(
                    arg.startsWith("{")
                            ? folder.resolve(arg.replaceAll("[{}]", "")).toString()
                            : arg.startsWith("data/") ? ROOT.resolve(arg).toString() : arg);
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new)))
                .as("%s: %s", one.get("name"), err)
                .isZero();
        return out.toString();
    }

    private void check(String name, JsonNode expected, String answer) throws IOException {
        if (expected.has("at")) {
            compare(
                    name,
                    expected,
                    Json.parse(answer)
                            .requiredAt("/" + expected.get("at").textValue().replace('.', '/'))
                            .asText(),
                    expected.get("value"));
            return;
        }
        List<Grid.Row> table = Grid.of(Files.readString(
                        folder.resolve("out").resolve(expected.get("file").textValue())))
                .rows();
        List<String> header = table.get(0).cells();
        List<Grid.Row> rows = table.stream()
                .filter(row -> expected.get("where").properties().stream()
                        .allMatch(where -> row.cell(header.indexOf(where.getKey()))
                                .equals(where.getValue().textValue())))
                .toList();
        int column = header.indexOf(expected.get("column").textValue());
        if (expected.has("statistic")) {
            var values = new DescriptiveStatistics(rows.stream()
                    .mapToDouble(row -> Double.parseDouble(row.cell(column)))
                    .toArray());
            compare(
                    name,
                    expected,
                    Double.toString(values.getStandardDeviation() / values.getMean()),
                    expected.get("value"));
        } else if (!expected.has("key")) {
            compare(name, expected, rows.get(0).cell(column), expected.get("value"));
        }
        for (Map.Entry<String, JsonNode> value : expected.path("values").properties()) {
            Grid.Row row = rows.stream()
                    .filter(candidate -> candidate
                            .cell(header.indexOf(expected.get("key").textValue()))
                            .equals(value.getKey()))
                    .findFirst()
                    .orElseThrow();
            compare(name + " in " + value.getKey(), expected, row.cell(column), value.getValue());
        }
    }

    private static void compare(String name, JsonNode expected, String got, JsonNode want) {
        assertThat(Double.parseDouble(got))
                .as(name)
                .isCloseTo(
                        want.doubleValue(),
                        within(Math.max(1e-9, expected.get("tolerance").doubleValue() * Math.abs(want.doubleValue()))));
    }
}
