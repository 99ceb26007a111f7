package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tunables;
import org.leadline.formats.tuning.Tuner;

/** Settings that depend on units or that compound, and the parameter that each rule declares for tuning. */
class ProcedureWarningsTest {
    private static final String EMP = "'type': 'emp', 'indexFactor': 1, 'currentToTarget': 1";
    private static final String INTERIM =
            "'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}, 'between': {'type': 'interim'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {EMP, 'indices': ['A', 'B'], 'hcrBiomass': [0.3, 0.8]}                           | units
            {EMP, 'indices': ['A', 'B'], 'mode': 'target'}                                   | units
            {EMP, 'indices': ['A', 'B'], 'mode': 'target', 'relativeIndices': true}          |
            {EMP, 'indices': ['A', 'B']}                                                     |
            {EMP, 'hcrBiomass': [0.3, 0.8]}, 'tune': 0.9, 'management': {'abcToTac': 0.9}    |
            {EMP, 'mode': 'target'}, 'management': {'abcToTac': 0.9}                         | compounds
            {INTERIM}}                                                                       | units
            {INTERIM, 'relativeBuffer': true}}                                               |
            {'type': 'preset', 'name': 'SBT1'}                                               | units
            {'type': 'preset', 'name': 'Islope1'}                                            |
            {'type': 'preset', 'name': 'Islope1'}, 'tune': 0.9                               | compounds
            {'type': 'preset', 'name': 'Iratio'}, 'management': {'abcToTac': 0.9}            | compounds
            {'type': 'preset', 'name': 'DTe40'}, 'tune': 0.9                                 | compounds
            {'type': 'preset', 'name': 'Itarget1'}, 'tune': 0.9                              |
            {'type': 'index-target'}, 'tune': 0.9                                            |
            {'type': 'index-target'}, 'management': {'abcToTac': 0.9}                        | compounds
            {'type': 'formula', 'formula': '300 * latest(index)'}                            | units
            {'type': 'formula', 'formula': 'if(mean(index, 3) < 0.01, 0, 300)'}              | units
            {'type': 'formula', 'formula': 'tune * 9 * latest(index) / mean(index, 2000, 2010)'}, 'tune': 2 |
            {'type': 'formula', 'formula': 'tune * lastTac * (1 + slope(index, 5))'}, 'tune': 0.9 | compounds
            {'type': 'formula', 'formula': 'lastTac * (1 + tune * slope(index, 5))'}, 'tune': 0.9 |
            {'type': 'formula', 'formula': 'lastTac * (1 + latest(index) - mean(index, 2016, 2025))'} | units
            {'type': 'formula', 'formula': 'mean(catch, 2000, 2010)'}, 'tune': 0.5           | tune-unused
            {EMP, 'deltaUp': [0, 0.1]}, 'management': {'abcToTac': 0.85}                     | compounds
            {'type': 'preset', 'name': 'GB_CC'}, 'management': {'abcToTac': 0.8}             | compounds
            {'type': 'preset', 'name': 'GB_CC'}, 'tune': 0.8                                 |
            {'type': 'preset', 'name': 'ICI'}, 'management': {'attainment': 0.9}             | compounds
            {'type': 'preset', 'name': 'Islope1'}, 'management': {'attainment': 0.9}         |
            {'type': 'fmsy'}, 'schedule': {'dataLag': 1}                                     | lag-ignored
            """)
    void warnsOnlyWhereItShould(String rule, String kind) {
        Procedure procedure = Definitions.procedure(
                Cases.json("{'rule': " + rule.replace("EMP", EMP).replace("INTERIM", INTERIM) + "}"));

        assertThat(procedure.warnings()).extracting(Remark::kind).isEqualTo(kind == null ? List.of() : List.of(kind));
    }

    @Test
    void relativeIndicesGiveTheAnswerOfIndicesInOneUnit() {
        String rule = "{'rule': {" + EMP + ", 'indices': ['A', 'B'], 'hcrBiomass': [0.3, 2], 'relativeIndices': %s}}";
        String indices = "[{'name': 'A', 'cv': 0, 'q': 1}, {'name': 'B', 'cv': 0, 'q': %s, 'every': 2}]";
        ObjectNode other = Cases.model("observation.indices", indices.formatted(1000));
        double inOneUnit = Cases.replay(
                        Cases.model("observation.indices", indices.formatted(1)), 9, rule.formatted(true))
                .advice()
                .get(8)
                .tac();

        assertThat(Cases.replay(other, 9, rule.formatted(true)).advice().get(8).tac())
                .isCloseTo(inOneUnit, withinPercentage(1e-6));
        assertThat(Cases.replay(other, 9, rule.formatted(false)).advice().get(8).tac())
                .isNotCloseTo(inOneUnit, withinPercentage(10));
    }

    @Test
    void everyPresetDeclaresAParameterThatATuningAccepts() {
        assertThat(Presets.list()).isNotEmpty().allSatisfy(preset -> {
            TuningRange declared = Tunables.declared(preset.json());
            Tunables.Tunable tunable = Tunables.of(preset.json()).stream()
                    .filter(one -> one.path().equals(declared.path()))
                    .findFirst()
                    .orElseThrow();
            Stream<Procedure> atTheEnds = Stream.of(
                            declared.range().first(), declared.range().second())
                    .map(end -> {
                        ObjectNode changed = preset.json().deepCopy();
                        tunable.set(changed, end);
                        return Definitions.procedure(changed);
                    });
            assertThat(atTheEnds).as(preset.name()).doesNotHaveDuplicates();
        });
    }

    @Test
    void aTuningTakesTheDeclaredParameterAndWarnsOfOneThatCompounds() {
        ObjectNode tuning = Json.object();
        tuning.set("study", Cases.studyJson(Cases.model(), 5, "{'rule': {'type': 'preset', 'name': 'Islope1'}}"));

        assertThat(Tuner.of(tuning).tuning().parameters())
                .containsExactly(new Tuning.Parameter("rule.method.gain", new Pair(0.1, 3), 9));
        assertThat(Tuner.of(tuning).warnings()).isEmpty();
        assertThat(Tuner.of(Cases.with(tuning, "range", "[0.5, 1]")).warnings())
                .singleElement()
                .extracting(Remark::message)
                .asString()
                .startsWith("Islope1: The setting tune compounds")
                .contains("rule.method.gain");
    }
}
