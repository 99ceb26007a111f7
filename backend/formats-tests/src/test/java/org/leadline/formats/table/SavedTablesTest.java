package org.leadline.formats.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.text.TextFiles;

/** Tables are written again as people and programs save them, and must give the same data. */
class SavedTablesTest {
    private static final Path SHARED = Path.of(System.getProperty("leadline.root"), "../shared/reference/data");
    private static final Pattern NUMBER = Pattern.compile("(?<=,)\\d+(\\.\\d+)?(?=,|$)", Pattern.MULTILINE);

    /** Shaped like the swordfish table: the index and the TACs start late, and the TACs outlast the catches. */
    private static String invented(int seed) {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder("Year,Combined Index,CV,Catch,TAC\n");
        for (int year = 1990; year <= 2012; year++) {
            boolean indexed = year > 1994 && year < 2011;
            csv.append(year)
                    .append(
                            indexed
                                    ? "," + (1 + random.nextInt(2999)) / 1000.0 + ",0." + (11 + random.nextInt(9))
                                    : ",,")
                    .append(year < 2011 ? "," + random.nextInt(2_000_000) / 100.0 : ",")
                    .append(year > 2004 ? ",13200\n" : ",\n");
        }
        return csv.toString();
    }

    /** What holds for either layout. */
    private static Map<String, Function<String, byte[]>> anyLayout() {
        Map<String, Function<String, byte[]>> ways = new LinkedHashMap<>();
        ways.put("byte-order mark", text(csv -> "\uFEFF" + csv));
        ways.put("UTF-16", csv -> csv.getBytes(UTF_16));
        ways.put("Unicode text", csv -> ("\uFEFF" + csv.replace(',', '\t')).getBytes(UTF_16LE));
        ways.put("Windows-1252", csv -> ("Donn\u00e9es\n" + csv).getBytes(Charset.forName("windows-1252")));
        ways.put("old Mac lines", text(csv -> csv.replace('\n', '\r')));
        ways.put("decimal commas", text(csv -> csv.replace(',', ';').replaceAll("(?<=\\d)\\.(?=\\d)", ",")));
        ways.put("thousands commas", text(csv -> numbers(csv, number -> '"' + grouped(number, ",") + '"')));
        ways.put("thousands spaces", text(csv -> numbers(csv, number -> grouped(number, "\u00a0"))));
        ways.put("titles", text(csv -> "Catch and effort, by year\nSource:,the fleet\n\n" + csv));
        ways.put("footnotes", text(csv -> csv + "\n* provisional\nSource: the fleet,2021\n"));
        ways.put("code fence", text(csv -> "```csv\n" + csv + "```\n"));
        ways.put("upper case", text(csv -> csv.toUpperCase(Locale.ROOT)));
        ways.put("empty first column", text(csv -> csv.replaceAll("(?m)^", ",")));
        ways.put("row numbers", text(csv -> lines(csv, (i, line) -> (i == 0 ? "\"\"" : i) + "," + line)));
        ways.put(
                "workbook",
                csv -> Books.of(book -> {
                    Books.fill(book.newWorksheet("Read me"), "Collected by the fleet");
                    Books.fill(book.newWorksheet("Data"), "A title\n\n" + csv);
                }));
        ways.put(
                "numbers as text",
                csv -> Books.of(book -> Books.fill(book.newWorksheet("Data"), numbers(csv, n -> n + " "))));
        return ways;
    }

    private static Map<String, Function<String, byte[]>> yearsDown() {
        Map<String, Function<String, byte[]>> ways = anyLayout();
        ways.put("NA", text(csv -> csv.replaceAll("(?m)(?<=,)(?=,|$)", "NA")));
        ways.put("units row", text(csv -> csv.replaceFirst("\n", "\n,(relative),-,t,t\n")));
        ways.put("units in headings", text(csv -> csv.replace("Catch,TAC", "Catch (t),TAC [tonnes]")));
        ways.put("group headings", text(csv -> "Time,Survey,,Fishery,\n" + csv));
        ways.put("totals", text(csv -> csv + "Total,,13.8,735614.381,338100\nMean 1990-2010,1,0.1,2,3\n"));
        ways.put("marked years", text(csv -> csv.replace("\n2009,", "\n2009*,").replace("\n2010,", "\n2010 (p),")));
        ways.put("marked values", text(csv -> csv.replace("13200\n2009", "13200\u00b9\n2009")));
        ways.put("dates", text(csv -> csv.replaceAll("(?m)^\\d{4}", "$0-01-01")));
        ways.put("a column of words", text(csv -> lines(csv, (i, line) -> (i == 0 ? "Stock," : "SWO-N,") + line)));
        ways.put("years as row names", text(csv -> csv.replace("Year,", "\"\",")));
        ways.put(
                "reversed columns",
                text(csv -> lines(csv, (i, line) -> {
                    List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
                    Collections.reverse(cells);
                    return String.join(",", cells);
                })));
        ways.put("unsorted", text(SavedTablesTest::shuffled));
        ways.put("long", text(csv -> shuffled(lengthened(csv, false))));
        ways.put("long with a CV column", text(csv -> shuffled(lengthened(csv, true))));
        ways.put("on its side", text(SavedTablesTest::transposed));
        return ways;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTableReadsTheSameHoweverItIsSaved(int seed) {
        assertAllSame(invented(seed), yearsDown());
    }

    @Test
    void soDoesTheOpenMseLayout() {
        assertAllSame(DataFiles.openMseLayout(DataFiles.read(invented(4))), anyLayout());
    }

    @Test
    @Tag("slow")
    void soDoesTheSwordfishTable() {
        assertAllSame(shared("swordfish-north-atlantic.csv"), yearsDown());
    }

    @ParameterizedTest
    @ValueSource(strings = {"openmse/Atlantic_mackerel.csv", "openmse/China_rockfish.csv", "simulated-sole.csv"})
    @Tag("slow")
    void soDoOpenMseFiles(String file) {
        assertAllSame(shared(file), anyLayout());
    }

    @Test
    @Tag("slow")
    void theBlankTemplateIsRefusedAsSuch() throws IOException {
        assumeTrue(Files.isDirectory(SHARED), "../shared is missing");
        byte[] template = Files.readAllBytes(SHARED.resolve("openmse/blank-data-template.xlsx"));

        assertThat(DataFiles.examine(template, ReadOptions.NONE).problems().toString())
                .containsPattern("row \\d+, \"Year\": has no values, so this is a blank template");
    }

    private static String shared(String file) {
        assumeTrue(Files.isDirectory(SHARED), "../shared is missing");
        return TextFiles.read(SHARED.resolve(file)).replace("\r\n", "\n");
    }

    private static void assertAllSame(String clean, Map<String, Function<String, byte[]>> ways) {
        String expected = comparable(DataFiles.read(clean));
        assertThat(ways).allSatisfy((way, save) -> {
            DataReading reading = DataFiles.examine(save.apply(clean), ReadOptions.NONE);
            assertThat(reading.problems()).as(way).isEmpty();
            assertThat(comparable(reading.require())).as(way).isEqualTo(expected);
        });
    }

    /** Everything but the letter case of names, and an empty life history. */
    private static String comparable(DataSet data) {
        return DataFiles.openMseLayout(data).toLowerCase(Locale.ROOT).replaceAll("(?m)^[^,]*,na\n", "");
    }

    private static Function<String, byte[]> text(UnaryOperator<String> change) {
        return csv -> change.apply(csv).getBytes(UTF_8);
    }

    private static String numbers(String csv, UnaryOperator<String> change) {
        return NUMBER.matcher(csv).replaceAll(number -> change.apply(number.group()));
    }

    private static String grouped(String number, String separator) {
        return number.replaceFirst("^(\\d{1,3})(\\d{3})(?!\\d)", "$1" + separator + "$2");
    }

    private static String lines(String csv, BiFunction<Integer, String, String> change) {
        List<String> lines = csv.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> change.apply(i, lines.get(i)) + "\n")
                .collect(Collectors.joining());
    }

    private static String shuffled(String csv) {
        List<String> lines = new ArrayList<>(csv.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        return String.join("\n", lines);
    }

    private static List<String[]> cells(String csv) {
        return csv.lines().map(line -> line.split(",", -1)).toList();
    }

    private static String lengthened(String csv, boolean cvColumn) {
        List<String[]> rows = cells(csv);
        StringBuilder text = new StringBuilder(cvColumn ? "year,series,value,cv\n" : "Variable,Year,Amount\n");
        for (String[] row : rows.subList(1, rows.size())) {
            for (int c = 1; c < row.length; c++) {
                String name = rows.get(0)[c];
                if (cvColumn && c != 2) {
                    text.append(String.join(",", row[0], name, row[c], c == 1 ? row[2] : ""))
                            .append('\n');
                } else if (!cvColumn && !row[c].isEmpty()) {
                    text.append(String.join(",", name, row[0], row[c])).append('\n');
                }
            }
        }
        return text.toString();
    }

    private static String transposed(String csv) {
        List<String[]> rows = cells(csv);
        return IntStream.range(0, rows.get(0).length)
                .mapToObj(c -> rows.stream().map(row -> row[c]).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    }
}
