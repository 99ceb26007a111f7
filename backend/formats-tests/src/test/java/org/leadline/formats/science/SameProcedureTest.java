package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.table.DataFiles;

/** Seeded properties over every preset and rule: real advice is the loop's, and neither units nor later data decide it in silence. */
class SameProcedureTest {
    private static final int YEARS = 7;

    /** What the presets leave out. */
    private static final List<String> RULES = List.of(
            "{'type': 'constant-catch', 'tac': 300}",
            "{'type': 'emp', 'indexFactor': 1, 'currentToTarget': 0.8, 'hcrBiomass': [0.3, 1.2]}",
            "{'type': 'emp', 'indexFactor': 1, 'currentToTarget': 0.8, 'indices': ['Survey', 'Late'], 'indexFrequency': [1, 2]}",
            "{'type': 'emp', 'indexFactor': 1, 'currentToTarget': 0.9, 'indices': ['Survey', 'Other'], 'mode': 'target'}",
            "{'type': 'emp', 'indexFactor': 1, 'currentToTarget': 0.8, 'indices': ['Survey', 'Other'], 'hcrBiomass': [0.3, 2], 'relativeIndices': true}",
            "{'type': 'index-target', 'index': 'Late', 'smoothYears': 2}",
            "{'type': 'formula', 'formula': 'lastOpenTac * (1 + slope(index, 4)) * if(year == 2028, 0, 1)'}",
            "{'type': 'formula', 'formula': '300 * latest(index)'}",
            "{'type': 'assessed', 'assessment': {'model': 'sp-fox', 'indices': ['Survey', 'Other']}, 'hcr': {'type': 'msy'}, 'between': {'type': 'constant', 'every': 3}}",
            "{'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}, 'between': {'type': 'projection', 'every': 4}}",
            "{'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}, 'between': {'type': 'interim', 'every': 9}}",
            "{'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}, 'between': {'type': 'interim', 'every': 9, 'relativeBuffer': true}}",
            "{'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'formula', 'units': 'tac', 'formula': '(lastTac + msy) / 2'}, 'between': {'type': 'interim', 'every': 3, 'index': 'mean'}}",
            "{'type': 'assessed', 'assessment': {'model': 'sca'}, 'hcr': {'type': 'tier3'}, 'between': {'type': 'projection', 'every': 4}}");

    private static final ObjectNode MODEL = Cases.model(
            "recruitment.sigma", "0.3",
            "areas", "[{'name': 'area 1', 'unfishedShare': 0.3, 'stay': 0.8}, {'name': 'sea', 'unfishedShare': 0.7}]",
            "observation.catchCv", "0.05",
            "observation.catchAtLength", "{'samples': 300, 'binWidth': 6, 'bins': 22}",
            "observation.indices",
                    "[{'name': 'Survey', 'cv': 0.1}, {'name': 'Late', 'cv': 0.1, 'firstYear': 2027}, {'name': 'Other', 'cv': 0.2}]");

    static Stream<String> rules() {
        return Stream.concat(
                Presets.list().stream()
                        .filter(preset -> !preset.procedure().rule().usesTruth())
                        .map(preset -> "{'type': 'preset', 'name': '" + preset.name() + "'}"),
                RULES.stream());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void adviceOnReplayedDataIsThatOfTheLoop(String rule) {
        SplittableRandom random = new SplittableRandom(rule.hashCode() + Long.getLong("seed", 0));
        for (int trial = 0; trial < 2; trial++) {
            Study study = randomStudy(rule, random);
            Procedure procedure = study.procedures().get(0);
            Replay replay = Simulator.of(study, 0).replay(1 + trial, 0);
            int written = Cases.FIRST + random.nextInt(YEARS);
            for (Advice loop : replay.advice()) {
                DataSet seen = replay.seenFor(loop.year());

                Advice real = Advice.on(
                        loop.year() == written ? throughFiles(seen) : seen, "the file", procedure, null, null);

                String place = loop.year() + " under " + procedure + " and " + study.fixedTacs();
                assertThat(real.year()).as(place).isEqualTo(loop.year());
                assertSame(real, loop, 1e-9, place);
                assertThat(real.measures()).as(place).isEqualTo(loop.measures());
                assertThat(real.events()).as(place).isEqualTo(loop.events());
                assertThat(real.remarks())
                        .as(place)
                        .noneMatch(remark -> remark.warns() && remark.kind().endsWith("assumed"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void noScaleOfASeriesChangesAdviceWithoutAWarning(String rule) {
        Study study = Definitions.study(
                Cases.studyJson(MODEL, 4, "{'rule': " + rule + ", 'schedule': {'interval': 1, 'dataLag': 0}}"));
        DataSet data = Simulator.of(study, 0).replay(1, 0).seenFor(2029);
        Advice plain = advise(data, study, 2029);
        ObjectNode unscaled = DataDefinition.json("Scaled", "", "", data);

        for (String series : List.of(
                "/indices/0/values",
                "/indices/1/values",
                "/indices/2/values",
                "/series/recruitment",
                "/series/mean-length")) {
            for (double scale : new double[] {1e-3, 1e3}) {
                ObjectNode json = unscaled.deepCopy();
                multiply(json.at(series), scale, 0);

                Advice scaled = advise(DataDefinition.read(json).data(), study, 2029);

                if (scaled.remarks().stream()
                        .noneMatch(remark -> remark.warns() && remark.message().contains("units"))) {
                    assertSame(scaled, plain, 1e-4, series + " times " + scale);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void dataAfterTheLastYearSeenChangeNothing(String rule) {
        SplittableRandom random = new SplittableRandom(rule.hashCode() + Long.getLong("seed", 0));
        Study study = randomStudy(rule, random);
        int year = Cases.FIRST + random.nextInt(3);
        int lastSeen = study.procedures().get(0).schedule().lastDataYear(year);
        ObjectNode json = DataDefinition.json(
                "All", "", "", Simulator.of(study, 0).replay(1, 0).seenFor(Cases.FIRST + YEARS - 1));
        ObjectNode changed = json.deepCopy();
        Stream.of(
                        "/catches/values",
                        "/indices/0/values",
                        "/indices/1/values",
                        "/indices/2/values",
                        "/series/recruitment",
                        "/series/mean-length")
                .forEach(series -> multiply(changed.at(series), 0.6, lastSeen + 1));
        Stream.of("/tacs", "/pastAdvice/abcs", "/pastAdvice/efforts")
                .forEach(series -> multiply(changed.at(series), 0.6, year));
        Stream.of("ageSamples", "lengthSamples")
                .forEach(samples -> changed.get(samples)
                        .properties()
                        .removeIf(entry -> Integer.parseInt(entry.getKey()) > lastSeen));
        Stream.of(
                        Datum.DEPLETION,
                        Datum.PERIOD_DEPLETION,
                        Datum.ABUNDANCE,
                        Datum.CATCH_REFERENCE,
                        Datum.INDEX_REFERENCE)
                .forEach(datum -> changed.withObjectProperty("values")
                        .put(
                                datum.key(),
                                0.6 * json.at("/values/" + datum.key()).doubleValue()));

        Advice plain;
        try {
            plain = advise(DataDefinition.read(json).data(), study, year);
        } catch (InvalidInputException refused) {
            assertThat(refused).hasMessageContaining("may use data only through " + lastSeen);
            assertThat(study.procedures().get(0).reads()).anyMatch(Datum::isDated);
            return;
        }
        assertSame(advise(DataDefinition.read(changed).data(), study, year), plain, 0, "for " + year);
    }

    /** As a user gets them: downloaded, uploaded again and stored. */
    private static DataSet throughFiles(DataSet data) {
        return DataDefinition.read(DataDefinition.json("Seen", "", "", DataFiles.read(DataFiles.openMseLayout(data))))
                .data();
    }

    private static Advice advise(DataSet data, Study study, int year) {
        return Advice.on(data, "the file", study.procedures().get(0), year, null);
    }

    private static void multiply(JsonNode byYear, double factor, int from) {
        assertThat(byYear.isObject()).isTrue();
        byYear.properties().stream()
                .filter(entry -> Integer.parseInt(entry.getKey()) >= from)
                .forEach(entry -> entry.setValue(
                        JsonNodeFactory.instance.numberNode(entry.getValue().doubleValue() * factor)));
    }

    private static void assertSame(Advice actual, Advice expected, double tolerance, String place) {
        Stream.<ToDoubleFunction<Advice>>of(Advice::tac, Advice::abc, Advice::effort)
                .forEach(number -> {
                    double wanted = number.applyAsDouble(expected);
                    assertThat(number.applyAsDouble(actual))
                            .as(place)
                            .isCloseTo(wanted, within(wanted > 0 ? tolerance * wanted : 0));
                });
    }

    private static Study randomStudy(String rule, SplittableRandom random) {
        ObjectNode study = Cases.studyJson(
                random.nextBoolean() ? MODEL : Cases.with(MODEL, "lastTac", "250"), YEARS, "{'rule': " + rule + "}");
        ObjectNode procedure = (ObjectNode) study.at("/procedures/0");
        boolean setsTac = !Definitions.procedure(procedure).rule().advisesEffort();
        ObjectNode schedule = procedure
                .putObject("schedule")
                .put("interval", random.nextInt(1, 4))
                .put("dataLag", random.nextInt(3))
                .put("surveyEvery", random.nextInt(4) == 0 ? 2 : 1);
        ObjectNode management = procedure.putObject("management").put("limitFirstChange", random.nextBoolean());
        if (random.nextInt(3) == 0) {
            schedule.put("firstYear", Cases.FIRST + random.nextInt(3));
        }
        for (ObjectNode owner : List.of(schedule, study)) {
            if (random.nextInt(3) == 0) {
                owner.putObject("fixedTacs").put("" + (Cases.FIRST + random.nextInt(4)), 100 * random.nextInt(5));
            }
        }
        if (random.nextInt(4) > 0) {
            management.putArray("maxChange").add(random.nextDouble(0.02, 0.3)).add(random.nextDouble(0.02, 0.3));
        }
        if (setsTac && random.nextBoolean()) {
            management.put("abcToTac", random.nextDouble(0.7, 1));
        }
        if (setsTac && random.nextInt(3) == 0) {
            management.put("cap", random.nextDouble(150, 400));
        }
        procedure.put("tune", random.nextBoolean() ? 1 : random.nextDouble(0.8, 1.2));
        management.put("attainment", random.nextBoolean() ? 1 : 0.9);
        return Definitions.study(study);
    }
}
