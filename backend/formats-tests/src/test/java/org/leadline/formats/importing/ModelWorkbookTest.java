package org.leadline.formats.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leadline.formats.science.Cases.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.population.Population;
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
                .containsExactly("Mgrad", "Colour", "nsim");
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
            h,0.7,0.8      | h,0.7;h,0.9      | row 8 (h): is also given in row 7
            h,0.7,0.8      | h,0.7,about 0.8  | where its upper bound belongs
            SRrel,1        | SRrel,3          | cannot represent another curve
            EffUpper,0,0.7 | EffUpper,0       | need as many values each
            isRel,FALSE    | isRel            | sheet Fleet, isRel: must be TRUE
            /Imp           | /Other           | lacks the sheet Imp
            """)
    void aProblemIsPlacedInItsSheetAndRow(String from, String to, String message) {
        assertThatThrownBy(() -> read(BOOK.replace(from, to))).hasMessageContaining(message);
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
