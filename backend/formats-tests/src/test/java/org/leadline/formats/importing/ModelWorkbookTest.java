package org.leadline.formats.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leadline.formats.science.Cases.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.Books;
import org.leadline.formats.text.Json;

class ModelWorkbookTest {
    /** Sheets are parted by a slash and rows by a semicolon. */
    private static final String BOOK = """
            Stock;Slot;Name,Bream;maxage,12;R0,1000;M,0.3,0.2;Mgrad,0,0.1;h,0.7,0.8;SRrel,1;Perr,0.3,0.3;Linf,60,64;K,0.2,0.2;\
            t0,-0.5,-0.5;L50,30,34;L50_95,4,4;D,0.3,0.3;a,0.00001;b,3;Frac_area_1,0.2,0.2;Size_area_1,0.1,0.1;Prob_staying,0.9,0.9;Fdisc,0.5,0.5\
            /Fleet;Slot;Name,Lines;nyears,41;CurrentYr,2020;EffYears,0,0.25,1;EffLower,0,0.5,0.8;EffUpper,0,0.7,1;L5,20,22;LFS,30,30;\
            Vmaxlen,1,1;isRel,FALSE;LR5,0,0;LFR,0,0;Rmaxlen,1,1;DR,0,0;Colour,blue\
            /Obs;Slot;Cobs,0.1,0.2;Iobs,0.2,0.2;Mbiascv,0.2;Kbiascv,0\
            /Imp;Slot;TACFrac,1,1.1\
            /OM;Slot;Name,Bream OM;maxF,0.8,Defaults;nsim,48""";

    @Test
    void boundsBecomeRangesAndTheRestIsListedAsUnused() throws IOException {
        ImportedModel imported = read(BOOK);
        JsonNode model = Json.parse(Json.pretty(imported.model()));
        assertThat(imported.name()).isEqualTo("Bream OM");
        assertThat(model.at("/sexes/0/naturalMortality")).isEqualTo(json("{'uniform': [0.2, 0.3]}"));
        assertThat(model.at("/history/effort"))
                .isEqualTo(json("{'1980': 0, '1990': {'uniform': [0.5, 0.7]}, '2020': {'uniform': [0.8, 1]}}"));
        assertThat(model.at("/areas/1")).isEqualTo(json("{'name': 'Area 2', 'unfishedShare': 0.8, 'size': 0.9}"));
        assertThat(model.at("/observation/lifeHistoryBias"))
                .isEqualTo(json("{'naturalMortality': {'lognormal': {'mean': 1, 'cv': 0.2}}}"));
        assertThat(model.get("maxF").asDouble()).isEqualTo(0.8);
        assertThat(imported.unused())
                .extracting(ImportedModel.Unused::parameter)
                .containsExactly("Colour", "nsim");
        Population population = Cases.history(imported.model(), 0, 1);
        assertThat(population.stock().ssb(40) / population.referencePoints().ssb0(40))
                .isCloseTo(0.3, within(1e-6));
    }

    @Test
    void letterCaseAndAColumnOfRowNumbersChangeNothing() throws IOException {
        String shouted = BOOK.replace(";", ";7,").toUpperCase(Locale.ROOT);
        assertThat(read(shouted).model().get("sexes"))
                .isEqualTo(read(BOOK).model().get("sexes"));
    }

    @Test
    void anEmptyColumnChangesNothingAndAMissingBoundIsPointedOut() throws IOException {
        assertThat(read(BOOK.replace(",", ",,")).model()).isEqualTo(read(BOOK).model());
        assertThat(read(BOOK.replace("M,0.3,0.2", "M,0.3,NA")).approximations())
                .anyMatch(note -> note.endsWith("in every simulation: M."));
    }

    @Test
    void relativeLengthsAreMultiplesOfMaturity() throws IOException {
        JsonNode model = read(BOOK.replace("FALSE", "TRUE").replace("L5,20,22;LFS,30,30", "L5,0.5,0.5;LFS,1,1"))
                .model();
        assertThat(model.at("/fleets/0/selectivity/length5").asDouble()).isEqualTo(16);
        assertThat(model.at("/fleets/0/selectivity/lengthFull").asDouble()).isEqualTo(32);
    }

    @Test
    void aDiscardRateLowersTheRetentionCurve() throws IOException {
        ImportedModel imported =
                read(BOOK.replace("LR5,0,0;LFR,0,0", "LR5,25,25;LFR,30,30").replace("DR,0,0", "DR,0.1,0.3"));
        var biology = Cases.history(imported.model(), 0, 1).biology().in(0);
        assertThat(biology.retention(0, 12)).isCloseTo(0.8, within(1e-6));
        assertThat(biology.retention(0, 1)).isLessThan(0.01);
    }

    @Test
    void qincIsInPerCentAndQcvIsNot() throws IOException {
        JsonNode fleet = read(BOOK.replace("Colour,blue", "qinc,-2,2;qcv,0.1,0.3"))
                .model()
                .at("/fleets/0");
        assertThat(fleet.get("qIncrease")).isEqualTo(json("{'uniform': [-0.02, 0.02]}"));
        assertThat(fleet.get("qCv")).isEqualTo(json("{'uniform': [0.1, 0.3]}"));
    }

    @Test
    void mortalityByAgeLiesMidwayBetweenItsBounds() throws IOException {
        JsonNode model = read(BOOK.replace("M,0.3,0.2", "M,0.5" + ",0.25".repeat(11) + ";M2,1" + ",0.5".repeat(11)))
                .model();
        assertThat(model.at("/sexes/0/naturalMortality").valueStream().map(JsonNode::asDouble))
                .hasSize(13)
                .startsWith(0.75, 0.75, 0.375);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h,0.7,0.8      | h,0.1,0.8        | sheet Stock, row 7 (h): must be
            h,0.7,0.8      | h,0.7,0.8x       | sheet Stock, row 7 (h): "0.8x" is not a number
            h,0.7,0.8      | h                | sheet Stock, h: needs a value
            SRrel,1        | SRrel,3          | does not hold another curve
            EffUpper,0,0.7 | EffUpper,0       | needs as many values as EffYears
            isRel,FALSE    | isRel,perhaps    | (isRel): must be TRUE
            EffLower,0,0.5 | EffLower,0,NA    | (EffLower): has a gap after 1 values
            L5,20,22       | L5,40,42         | (L5): must be below lengthFull
            Mgrad,0,0.1    | Mgrad,0,10       | (Mgrad), divided by 100: must be
            /Imp           | /Other           | lacks the sheet Imp
            """)
    void aProblemIsPlacedInItsSheetAndRow(String from, String to, String message) {
        assertThatThrownBy(() -> read(BOOK.replace(from, to))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isRel,FALSE | isRel,"FALSE"
            isRel,FALSE | isRel,F,lengths are in cm
            M,0.3,0.2   | M,0.3,0.2,from tagging,2018
            M,0.3,0.2   | M,0.3,0.2,0.25
            M,0.3,0.2   | M,"0.3",0.2 (Hoenig);M2,,,by age
            M,0.3,0.2   | M,0.3,\uff10.\uff12
            a,0.00001   | a,0.00001,# in kg
            R0,1000     | R0,1000,18690000
            R0,1000     | R0
            b,3         | b,NA
            """)
    void quotesRemarksAndDefaultsGiveTheSameModel(String from, String to) throws IOException {
        assertThat(read(BOOK.replace(from, to)).model().<JsonNode>without("description"))
                .isEqualTo(read(BOOK).model().<JsonNode>without("description"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h,0.7,0.8          | h,0.7,about 0.8           | /recruitment/steepness            | 0.7   | in place of a bound
            h,0.7,0.8          | h,0.7;h,0.9               | /recruitment/steepness            | 0.7   | given again in row 8
            isRel,FALSE        | isRel                     | /fleets/0/selectivity/lengthFull  | 30    | taken for lengths
            L5,20,22;LFS,30,30 | L5,1,1;LFS,1,1            | /fleets/0/selectivity/length5     | 0.999 | looks like a placeholder
            L5,20,22;LFS,30,30 | L5,0,0;LFS,0,0            | /fleets/0/selectivity/length5     | 0     | looks like a placeholder
            Kbiascv,0          | beta,0,0                  | /observation/indices/0/cv         | 0.2   | taken for a placeholder
            TACFrac,1,1.1      | TACFrac,0.1,0.1;TACSD,1,1 | /implementation/bias              | 0.1   | changed places
            EffUpper,0,0.7,1   | EffUpper,0,0.7,0.8,5      | /history/effort/2020              | 0.8   | the first 3 are taken
            EffYears,0,0.25,1  | EffYears,1,0.25,0         | /history/effort/2020              | 0     | put in order
            Frac_area_1,0.2,0.2| Frac_area_1,0.95,0.95     | /areas/0/stay                     | 0.947 | is raised
            Colour,blue        | SelYears,1,20;L5Lower,9   | /fleets/0/selectivity/lengthFull  | 30    | passed over
            """)
    void whatIsMadeOfASlipIsSaidAndEveryRunRepeatsIt(
            String from, String to, String pointer, double value, String warning) throws IOException {
        ImportedModel imported = read(BOOK.replace(from, to));

        assertThat(imported.model().requiredAt(pointer).asDouble(Double.NaN)).isCloseTo(value, within(5e-4));
        assertThat(imported.warnings()).singleElement().asString().contains(warning);
        assertThat(imported.model().at("/caveats/0").asText()).contains(warning);
    }

    @Test
    void rowsLeftOutTakeTheDefaultsOfOpenMse() throws IOException {
        ImportedModel imported = read(BOOK.replace(";Fdisc,0.5,0.5", "").replace("maxF,0.8,Defaults;", ""));

        assertThat(imported.model().at("/fleets/0/discardMortality").asDouble(1))
                .isZero();
        assertThat(imported.model().get("maxF").asDouble()).isEqualTo(0.8);
        assertThat(imported.approximations()).anyMatch(note -> note.endsWith("Fdisc 0, maxF 0.8."));
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aSampleSizeOfZeroIsNoSampleAndALowerBoundOfZeroIsOneFish() throws IOException {
        JsonNode observation = read(BOOK.replace("Kbiascv,0", "CAA_nsamp,0,0;CAA_ESS,0,0;CAL_nsamp,0,800"))
                .model()
                .get("observation");

        assertThat(observation.has("catchAtAge")).isFalse();
        assertThat(observation.at("/catchAtLength/samples/uniform/0").asDouble())
                .isEqualTo(1);
    }

    @Test
    void btbiascvIsTheBiasItselfOnlyWhereItsBoundsEncloseOne() throws IOException {
        JsonNode older = read(BOOK.replace("Kbiascv,0", "Btbiascv,0.2,5"))
                .model()
                .at("/observation/estimates/abundance/bias/lognormal");
        JsonNode newer =
                read(BOOK.replace("Kbiascv,0", "Btbiascv,0.1,0.3")).model().at("/observation/estimates/abundance");

        // The logarithm is uniform from -ln 5 to ln 5: mean 0, variance (ln 5)^2 / 3.
        double variance = Math.log1p(Math.pow(older.get("cv").asDouble(), 2));
        assertThat(variance).isCloseTo(Math.pow(Math.log(5), 2) / 3, within(1e-12));
        assertThat(Math.log(older.get("mean").asDouble()) - variance / 2).isCloseTo(0, within(1e-12));
        assertThat(newer).isEqualTo(json("{'biasCv': 0.1}"));
    }

    @Test
    void aDepletionAboveOneIsReachedWhereRecruitmentAllows() throws IOException {
        ObjectNode model = read(BOOK.replace("D,0.3,0.3", "D,1.1,1.1")).model();
        model.withObject("/recruitment").put("sigma", 0);
        assertThat(Cases.history(model, 0, 1).missedDepletion()).isTrue();

        model.withObject("/recruitment/multipliers").put("2014", 4).put("2015", 4);
        Population strong = Cases.history(model, 0, 1);
        assertThat(strong.stock().ssb(40) / strong.referencePoints().ssb0(40)).isCloseTo(1.1, within(1e-6));
    }

    @Test
    void trendsCompoundThroughTheGivenValuesInTheMiddleYear() throws IOException {
        ObjectNode model = read(BOOK.replace(
                                "M,0.3,0.2;Mgrad,0,0.1", "M,0.2,0.2;Mgrad,1,1;Linfgrad,-0.5,-0.5;Kgrad,2,2")
                        .replace("Linf,60,64", "Linf,60,60")
                        .replace("nsim,48", "proyears,20"))
                .model();
        var biology = Cases.history(model, 20, 1).biology();

        // 1980 to 2040 has its middle in 2010.
        for (int y : new int[] {0, 30, 60}) {
            double linf = 60 * Math.pow(0.995, y - 30);
            double k = 0.2 * Math.pow(1.02, y - 30);
            assertThat(biology.in(y).naturalMortality(5)).isCloseTo(0.2 * Math.pow(1.01, y - 30), within(1e-9));
            assertThat(biology.in(y).length(5)).isCloseTo(linf * (1 - Math.exp(-k * 5.5)), within(1e-7));
        }
        model.withObject("/future/biology/years").put("from", 2015).put("to", 2020);
        assertThatThrownBy(() -> Cases.history(model, 20, 1)).hasMessageContaining("would take the place of a trend");
        assertThat(read(BOOK.replace("Mgrad,0,0.1", "Mgrad,0,0"))
                        .model()
                        .at("/sexes/0")
                        .has("trends"))
                .isFalse();
    }

    @Test
    void maturityIsLogisticBetweenTheAgesThatReachItsLengths() throws IOException {
        // The mean lengths at ages 3 and 5.
        double at50 = 60 * (1 - Math.exp(-0.2 * 3.5));
        double to95 = 60 * (1 - Math.exp(-0.2 * 5.5)) - at50;
        ObjectNode model = read(BOOK.replace("Linf,60,64", "Linf,60")
                        .replace("L50,30,34;L50_95,4,4", "L50," + at50 + ";L50_95," + to95))
                .model();
        var biology = Cases.history(model, 0, 1).biology().in(0);

        assertThat(biology.maturity(3)).isCloseTo(0.5, within(1e-7));
        assertThat(biology.maturity(5)).isCloseTo(0.95, within(1e-7));
    }

    @Test
    void mexpMakesMortalityAPowerOfWeightWithTheGivenMeanOverTheMatureAges() throws IOException {
        ObjectNode model = read(BOOK.replace("M,0.3,0.2;Mgrad,0,0.1", "M,0.2,0.2;Mexp,-0.3,-0.3")
                        .replace("Linf,60,64", "Linf,62,62")
                        .replace("t0,-0.5,-0.5", "t0,0,0"))
                .model();
        var biology = Cases.history(model, 0, 1).biology().in(0);

        assertThat(biology.naturalMortality(2) / biology.naturalMortality(9))
                .isCloseTo(Math.pow(biology.weight(2) / biology.weight(9), -0.3), within(1e-7));
        // Fish pass the middle of L50, 32, at age 4. At age 0 they have no length.
        assertThat(IntStream.rangeClosed(4, 12)
                                .mapToDouble(biology::naturalMortality)
                                .sum()
                        / 9)
                .isCloseTo(0.2, within(1e-7));
        assertThat(biology.naturalMortality(0)).isCloseTo(biology.naturalMortality(1), within(1e-7));
    }

    @Test
    void selectivityChangesWithSelYearsAndItsLastPeriodCarriesOn() throws IOException {
        ImportedModel imported = read(BOOK.replace(
                "Colour,blue",
                "SelYears,1,21;L5Lower,10,45;L5Upper,10,45;LFSLower,20,40;LFSUpper,20,40;VmaxLower,1,1;VmaxUpper,1,1"));
        var biology = Cases.history(imported.model(), 5, 1).biology();

        assertThat(Json.parse(Json.pretty(imported.model().at("/fleets/0/selectivity/byYear"))))
                .isEqualTo(
                        json(
                                "{'1980': {'length5': 10, 'lengthFull': 20, 'atMaxLength': 1}, '2000': {'length5': 40, 'lengthFull': 45, 'atMaxLength': 1}}"));
        assertThat(imported.warnings()).singleElement().asString().contains("from 2000", "changed places");
        assertThat(biology.in(19).selectivity(0, 3)).isGreaterThan(0.99);
        assertThat(biology.in(20).selectivity(0, 3))
                .isLessThan(0.01)
                .isEqualTo(biology.in(45).selectivity(0, 3));
        assertThat(imported.unused())
                .extracting(ImportedModel.Unused::parameter)
                .containsExactly("nsim");
    }

    @Test
    void anMpaOfTrueKeepsTheFleetOutOfTheFirstArea() throws IOException {
        assertThat(read(BOOK.replace("Colour,blue", "MPA,TRUE"))
                        .model()
                        .at("/fleets/0/area")
                        .asText())
                .isEqualTo("Area 2");
        assertThat(read(BOOK.replace("Colour,blue", "MPA,24,0.5,1")).unused())
                .extracting(ImportedModel.Unused::parameter)
                .contains("MPA");
    }

    @Test
    void allProblemsComeAtOnceAndTheDraftHasEachWhereTheEditorMarksIt(@TempDir Path folder) throws IOException {
        String faulty = BOOK.replace("Linf,60,64;", "")
                .replace("h,0.7,0.8", "h,0.7,1.8")
                .replace("Cobs,0.1,0.2", "Cobs,0.1,O.2")
                .replace("EffUpper,0,0.7,1", "EffUpper,0,1");
        FaultyWorkbook book = FaultyWorkbook.of(Files.write(folder.resolve("faulty"), bytes(faulty)), "book.xlsx")
                .orElseThrow();

        assertThat(book.problems())
                .extracting(Problem::path)
                .containsExactlyInAnyOrder(
                        "sheet Stock, Linf",
                        "sheet Stock, row 7 (h)",
                        "sheet Fleet, row 7 (EffUpper)",
                        "sheet Obs, row 2 (Cobs)");
        assertThatThrownBy(() -> read(faulty)).hasMessage(new InvalidInputException(book.problems()).getMessage());
        assertThatThrownBy(() -> Definitions.operatingModel(book.draft()))
                .hasMessageContainingAll(
                        "sexes[0].growth.linf:", "recruitment.steepness", "history.effort:", "observation.catchCv:");
        assertThat(FaultyWorkbook.of(Files.write(folder.resolve("sound"), bytes(BOOK)), "book.xlsx"))
                .isEmpty();
        assertThat(FaultyWorkbook.of(Files.writeString(folder.resolve("text"), "Year,Catch"), "data.csv"))
                .isEmpty();
    }

    @Test
    void whateverACellHoldsTheBookImportsOrLeavesADraftThatCannotBeSaved(@TempDir Path folder) throws IOException {
        List<String> odd = List.of("", "0", "-1", "0.5x", "1e9", "see text", "2.5");
        String[] rows = BOOK.replace("LR5,0,0;LFR,0,0", "LR5,25,25;LFR,30,30")
                .replace("DR,0,0", "DR,0.1,0.2")
                .replace("Mgrad,0,0.1", "Mexp,-0.2,-0.2")
                .split("(?=[;/])");
        var random = new Random(1);
        for (int i = 0; i < 2 * rows.length; i++) {
            String[] changed = rows.clone();
            changed[i / 2] = rows[i / 2].replaceAll(
                    i % 2 == 0 ? ",[^,]*$" : ",[^,]*", "," + odd.get(random.nextInt(odd.size())));
            String text = String.join("", changed);
            FaultyWorkbook.of(Files.write(folder.resolve("book"), bytes(text)), "book.xlsx")
                    .ifPresent(book -> assertThatThrownBy(
                                    () -> Definitions.operatingModel(Json.parse(Json.pretty(book.draft()))), text)
                            .isInstanceOf(InvalidInputException.class));
        }
    }

    @Test
    void aWorkbookIsNotTakenForAZipAndSaysThatOptionsDoNotApply(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("upload"), bytes(BOOK));
        ImportOptions options = new ImportOptions(true, null, null);

        assertThat(ModelFiles.read(file, "book.zip", options, null).get(0).approximations())
                .anyMatch(note -> note.contains("no effect on a workbook"));
        assertThatThrownBy(() -> ModelFiles.read(file, "book.xlsx", options, file))
                .hasMessageContaining("is a workbook, and a covar file");
    }

    private static ImportedModel read(String text) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(bytes(text)), "book.xlsx");
    }

    private static byte[] bytes(String text) throws IOException {
        return Books.of(book -> {
            for (String sheet : text.split("/", -1)) {
                String[] parts = sheet.split(";", 2);
                Books.fill(book.newWorksheet(parts[0]), parts[1].replace(';', '\n'));
            }
        });
    }
}
