package org.leadline.formats.science;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.DataLimited;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Event;
import org.leadline.formats.definition.Catalogue;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.table.Role;
import org.leadline.formats.text.Json;

/**
 * The methods on a stock whose answers can be worked out by hand. It has M = K = 0.2 and Linf = 100, and yields 100 a
 * year. Its samples are those of a total mortality of 0.5, so its abundance is 100 / (1 - exp(-0.3)) = 385.83, and its
 * mean length above 40 is 57.143.
 */
class DataLimitedTest {
    private static final String CONSTANTS = """
            Name,By hand
            Maximum age,30
            M,0.2
            Steepness,0.7
            Von Bertalanffy Linf parameter,100
            Von Bertalanffy K parameter,0.2
            Von Bertalanffy t0 parameter,0
            Length-weight parameter a,0.00001
            Length-weight parameter b,3
            Length at 50% maturity,50
            Length at 95% maturity,60
            Length at first capture,30
            Length at full selection,40
            Current stock depletion,0.3
            Current stock abundance,1000
            FMSY/M,0.8
            BMSY/B0,0.4
            """;
    private static final String FILE = file(0.5, 0.5);

    /** Total mortality changes at the start of 2010. */
    private static String file(double before, double after) {
        var text = new StringBuilder(CONSTANTS)
                .append(row("Year", 20, y -> 2001 + y))
                .append(row("Catch", 20, y -> 100))
                .append(row("Abundance index", 20, y -> Math.exp(0.03 * y)))
                .append(row("CAA 2020", 31, age -> 1e6 * Math.exp(-after * age)))
                .append(row("CAL_bins", 121, i -> 40 + i / 2.0));
        for (int year = 2001; year <= 2020; year++) {
            double[] sample = new double[120];
            for (double age = 0.001; age < 50; age += 0.002) {
                double since = Math.min(age, Math.max(0, year - 2010));
                sample[(int) (120 * (1 - Math.exp(-0.2 * age)))] += Math.exp(-after * since - before * (age - since));
            }
            text.append(row("CAL " + year, 120, i -> sample[i]));
        }
        return text.toString().replace(".0,", ",").replace(".0\n", "\n");
    }

    private static String row(String name, int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToObj(i -> Double.toString(value.applyAsDouble(i)))
                .collect(Collectors.joining(",", name + ",", "\n"));
    }

    private static Advice advice(String preset, String file) {
        return Advice.on(
                DataFiles.read(file),
                "the file",
                Definitions.procedure(Cases.json("{'rule': {'type': 'preset', 'name': '" + preset + "'}}")),
                null,
                null);
    }

    private static double step(Advice advice, String label) {
        return advice.steps().stream()
                .filter(step -> step.label().equals(label))
                .mapToDouble(Step::value)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BK          | 324.32 | 0.6 K / (0.67 - 0.3) x 1000
            BK_CC       | 125.13 | the same F x 385.83
            BK_ML       | 125.13 | the same
            Fratio_CC   | 61.733 | 0.8 M x 385.83
            Fratio_ML   | 61.733 | the same
            Lratio_BHI  | 103.90 | 100 x 57.143 / 55
            Lratio_BHI2 | 93.023 | 100 x 57.143 / (172 / 2.8)
            Lratio_BHI3 | 93.023 | the same
            DynF        | 133.28 | 0.16 exp(-6 (exp(0.03) - 1)) x 1000
            DCAC        | 64.646 | 2000 / (20 + 0.7 / (0.4 x 0.16))
            DAAC        | 48.485 | the same x 0.3 / 0.4
            """)
    void aMethodFollowsItsEquation(String preset, double tac, String equation) {
        assertThat(advice(preset, FILE).tac()).as(equation).isCloseTo(tac, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fdem_CC", "Fdem_ML", "YPR_CC", "YPR_ML"})
    void anInferredAbundanceTakesThePlaceOfTheObservedOne(String preset) {
        assertThat(advice(preset, FILE).tac()
                        / advice(preset.replaceAll("_.*", ""), FILE).tac())
                .isCloseTo(0.38583, withinPercentage(0.2));
    }

    @Test
    void theReducedSchaeferStockEndsAtItsDepletion() {
        Advice advice = advice("SPSRA", FILE);
        double r = step(advice, "Rate of increase");
        double k = step(advice, "Unfished biomass");
        double biomass = k;
        for (int year = 2001; year < 2020; year++) {
            biomass -= 100;
            biomass += r * biomass * (1 - biomass / k);
        }
        assertThat(biomass / k).isCloseTo(0.3, within(1e-6));
        assertThat(advice.tac()).isCloseTo(biomass * r / 2, withinPercentage(1e-3));
    }

    @Test
    void meanLengthsShowAChangeInMortality() {
        Advice advice = advice("SPSRA_ML", file(0.3, 0.6));
        assertThat(step(advice, "Early F")).isCloseTo(0.1, within(0.003));
        assertThat(step(advice, "Recent F")).isCloseTo(0.4, within(0.003));
        assertThat(step(advice, "Depletion")).isCloseTo(Math.expm1(-0.1) / Math.expm1(-0.4), within(0.01));
    }

    @Test
    void catchMsyIsRepeatableAndNearAConstantCatchThatLeftHalfOfTheStock() {
        double tac = advice("SPMSY", FILE).tac();
        assertThat(tac).isEqualTo(advice("SPMSY", FILE).tac()).isBetween(80.0, 140.0);
    }

    @Test
    void samplesThatShowNoFishingWarnOrGiveNoAnswer() {
        String unfished = file(0.19, 0.19);
        assertThat(advice("Fratio_CC", unfished).events()).contains(Event.SMALLEST_F);
        assertThat(advice("Fratio_ML", unfished).events()).contains(Event.NO_ANSWER);
    }

    @Test
    void adviceScalesWithTheUnitOfTheCatch() {
        String grams = FILE.replace(row("Catch", 20, y -> 100).replace(".0", ""), row("Catch", 20, y -> 1e5))
                .replace("abundance,1000", "abundance,1000000");
        for (Catalogue.Entry entry : Catalogue.against(List.of(Setting.of(DataFiles.read(FILE), "the file")))) {
            Advice advice = entry.canRun() && entry.procedure().rule() instanceof DataLimited
                    ? advice(entry.name(), FILE)
                    : null;
            if (advice != null && advice.tac() > 0) {
                assertThat(advice(entry.name(), grams).tac())
                        .as(entry.name())
                        .isCloseTo(1000 * advice.tac(), withinPercentage(0.1));
            }
        }
    }

    @Test
    void aMethodNamesWhatTheFileLacks() {
        assertThatThrownBy(() -> advice("Fratio", FILE.replace("FMSY/M,0.8", "FMSY/M,NA")))
                .hasMessageContaining("FMSY/M, which the file does not give");
    }

    @Test
    void whatTheMethodsReadIsStoredAndWrittenWhole() {
        String file = FILE + row("Mean length", 20, y -> 50 + y);
        DataSet data = DataFiles.read(file);
        String stored = DataDefinition.json("By hand", "", "t", data).toString();

        assertThat(data.value(Datum.MEAN_LENGTH, 2003)).isEqualTo(52);
        assertThat(DataFiles.examine(file.getBytes(UTF_8), ReadOptions.NONE).fields())
                .anyMatch(field -> field.meaning().role() == Role.AS_NAMED);
        assertThat(DataDefinition.read(Json.parse(stored)).data()).isEqualTo(data);
        assertThat(DataFiles.read(DataFiles.openMseLayout(data)).knowledge()).isEqualTo(data.knowledge());
    }
}
