package org.leadline.formats.r;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;

/** On the files that {@code make.R} wrote with R 4.2.2. */
class RFileTest {
    private static final Path FILES =
            Path.of(System.getProperty("leadline.root"), "backend/formats-tests/src/test/resources/r");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gzip.rds",
                "bzip2.rds",
                "xz.rds",
                "zstd.rds",
                "version-2.rds",
                "ascii.rds",
                "native.rds",
                "workspace.RData",
                "dput.rdat"
            })
    void everyEncodingGivesTheSameValues(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(FILES.resolve(name));
        assertThat(RFile.recognises(() -> new ByteArrayInputStream(bytes))).isTrue();
        RValue value = read(bytes).candidates(RFileTest::kind).get(0).value();

        assertThat(value.get("catch").numbers())
                .containsExactly(1.5, Double.NaN, 3, Double.NEGATIVE_INFINITY, 5, 6e-30);
        assertThat(value.get("catch").array(2, -1).at(0, 2)).isEqualTo(5);
        assertThat(value.get("catch").labels(1)).containsExactly("2001", "2002", "2003");
        assertThat(value.get("years").numbers()).containsExactly(2001, 2002, 2003);
        assertThat(value.get("sorted").numbers()).containsExactly(1, 2, 3);
        assertThat(value.get("table").is("data.frame")).isTrue();
        assertThat(value.get("table", "gear").texts()).containsExactly("net", "line", "");
        assertThat(value.get("table", "open").numbers()).containsExactly(1, Double.NaN, 0);
        assertThat(value.get("label").text().strip()).isEqualTo("Skrei, å \"b\"");
        if (!name.endsWith("rdat")) {
            assertThat(value.get("gear", "name").text()).isEqualTo("trawl");
            assertThat(value.has("gear", "spare")).isFalse();
        }
    }

    @Test
    void aWorkspaceListsItsObjectsAndARefusalNamesItsPlace() throws IOException {
        RFile file = read(Files.readAllBytes(FILES.resolve("workspace.RData")));

        assertThatThrownBy(() -> file.choose(null, RFileTest::kind, "a stock"))
                .hasMessage(
                        "holds \"value\" (stock), \"stocks$north\" (stock), \"stocks$south\" (stock); choose one with --object NAME");
        assertThatThrownBy(() -> file.choose("twice", RFileTest::kind, "a stock"))
                .hasMessageStartingWith("has no \"twice\" to import, but \"value\"");
        assertThatThrownBy(() -> file.choose(null, any -> null, "a fit"))
                .hasMessageContaining("\"stocks\" (list)")
                .hasMessageEndingWith("and not a fit");
        RValue south = file.choose("stocks$south", RFileTest::kind, "a stock").value();
        assertThatThrownBy(() -> south.get("catch").array(3, -1))
                .hasMessage("stocks$south$catch: has the dimensions 2 × 3, where 3 × any are needed");
        assertThatThrownBy(() -> south.get("gear", "name").numbers())
                .hasMessage("stocks$south$gear@name: must hold numbers");
    }

    @Test
    void longVectorsStayInTheFileUntilTheyAreAskedFor() throws IOException {
        int length = 600_000;
        var bytes = new ByteArrayOutputStream();
        DataOutputStream out = serialised(bytes, 19, 3);
        for (int vector = 0; vector < 3; vector++) {
            out.writeInt(13);
            out.writeInt(length);
            for (int i = 0; i < length; i++) {
                out.writeInt(vector + i);
            }
        }
        var passes = new AtomicInteger();
        RValue list = RFile.read(() -> {
                    passes.incrementAndGet();
                    return new ByteArrayInputStream(bytes.toByteArray());
                })
                .choose(null, RValue::kind, "")
                .value();

        assertThat(list.items().get(0).numbers()[length - 1]).isEqualTo(length - 1);
        assertThat(passes).hasValue(1);
        list.load(list.items());
        assertThat(list.items()).extracting(vector -> vector.numbers()[5]).containsExactly(5.0, 6.0, 7.0);
        assertThat(passes).hasValue(2);
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        var deep = new ByteArrayOutputStream();
        DataOutputStream out = serialised(deep);
        for (int i = 0; i < 100_000; i++) {
            out.writeInt(19);
            out.writeInt(1);
        }
        var wide = new ByteArrayOutputStream();
        serialised(wide, 14, Integer.MAX_VALUE);
        var wordy = new ByteArrayOutputStream();
        serialised(wordy, 16, Integer.MAX_VALUE);

        assertThatThrownBy(() -> read(deep.toByteArray())).hasMessageContaining("400 levels");
        assertThatThrownBy(() -> read(wide.toByteArray())).hasMessageContaining("2 GB when unpacked");
        assertThatThrownBy(() -> read(wordy.toByteArray())).hasMessageContaining("2000000 lists");
        assertThatThrownBy(() -> read("list(".repeat(100_000).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("400 levels");
        assertThatThrownBy(() -> read("list(1:1e10)".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("2000000 lists");
        assertThatThrownBy(() -> read("list(\nq())".getBytes(StandardCharsets.UTF_8)))
                .hasMessageStartingWith("line 2: \"q\" is no data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-2.rds", "native.rds", "dput.rdat", "gzip.rds", "bzip2.rds", "xz.rds", "zstd.rds"})
    void aDamagedFileIsReadOrRefusedAndNothingElse(String name) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(name));
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = name.matches("(xz|bzip2).*") ? 30 : 1500; trial > 0; trial--) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            }
            try {
                read(bytes).candidates(RFileTest::kind).forEach(found -> visit(found.value()));
            } catch (InvalidInputException invalid) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static void visit(RValue value) {
        value.texts();
        value.labels(value.dimensions().length / 2);
        value.items().forEach(RFileTest::visit);
    }

    private static DataOutputStream serialised(ByteArrayOutputStream bytes, int... start) throws IOException {
        var out = new DataOutputStream(bytes);
        out.writeBytes("X\n");
        for (int number :
                IntStream.concat(IntStream.of(2, 0, 0), IntStream.of(start)).toArray()) {
            out.writeInt(number);
        }
        return out;
    }

    private static RFile read(byte[] bytes) {
        return RFile.read(() -> new ByteArrayInputStream(bytes));
    }

    private static String kind(RValue value) {
        return value.has("catch") ? "stock" : null;
    }
}
