package org.leadline.formats.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;

class FoldersAndZipsTest {
    private static final String TEXT = Reports.plain();
    private static final byte[] REPORT = TEXT.getBytes(UTF_8);
    private static final ImportOptions UNCERTAIN = new ImportOptions(true, null, null);

    @TempDir
    Path folder;

    @Test
    void aFolderAndItsZipGiveTheSameOmWithItsCovarFile() throws IOException {
        Map<String, byte[]> files = Map.of(
                "base/REPORT.SSO.gz", gzip(REPORT),
                "base/CoVar.sso.gz", gzip(Reports.covar(TEXT, 0.5).getBytes(UTF_8)),
                "base/CompReport.sso", "#V3.30.15\nComposition_Database".getBytes(UTF_8),
                "base/retro/1/Report.sso", new byte[0],
                "__MACOSX/base/Report.sso", new byte[0]);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }

        List<ImportedModel> models = ModelFiles.read(folder.resolve("base"), "base", UNCERTAIN, null);

        assertThat(models).extracting(ImportedModel::name).containsExactly("base");
        assertThat(models.get(0).approximations())
                .anyMatch(note -> note.contains("correlations of the assessment's covar.sso"))
                .anyMatch(note -> note.contains("further reports (1)"));
        assertThat(ModelFiles.read(zip(files), "misnamed.xlsx", UNCERTAIN, null)
                        .get(0)
                        .model())
                .isEqualTo(models.get(0).model());
    }

    @Test
    void aGridsOmsAreNamedByWhatTellsThemApart() throws IOException {
        assertThat(names("Report.sso")).containsExactly("grid");
        assertThat(names("runs/low.sso", "../high/Report.sso")).containsExactly("high", "low");
        assertThat(names("runs\\M1\\h7\\Report.sso", "runs/M2/h7/Report.sso")).containsExactly("M1 h7", "M2 h7");
    }

    @Test
    void aRefusalNamesTheFileInTheZip() throws IOException {
        Path zip = zip(Map.of(
                "a/Report.sso",
                REPORT,
                "a/covar.sso.gz",
                Arrays.copyOf(gzip(Reports.covar(TEXT, 0).getBytes(UTF_8)), 900),
                "b/Report.sso",
                new byte[0]));

        assertThatThrownBy(() -> ModelFiles.read(zip, "grid.zip", UNCERTAIN, null))
                .hasMessageContainingAll(
                        "a/Report.sso: covar file: is a compressed file that is cut short", "b/Report.sso: is neither");
        assertThatThrownBy(() -> ModelFiles.read(zip, "grid.zip", UNCERTAIN, zip))
                .hasMessageContaining("a covar file belongs to one");
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 500));
        assertThatThrownBy(() -> ModelFiles.read(zip)).hasMessageContaining("is a zip that is cut short");
        assertThatThrownBy(() -> names("data.ss")).hasMessageContaining("holds no Report.sso");
    }

    @Test
    void aZipPastALimitIsRefusedBeforeItIsRead() throws IOException {
        assertThatThrownBy(() -> ModelFiles.read(zipOfEmpty(101, "/Report.sso")))
                .hasMessageContaining("limit of 100 reports");
        assertThatThrownBy(() -> ModelFiles.read(zipOfEmpty(10_001, ".png")))
                .hasMessageContaining("limit of 10000 files");
    }

    private Path zipOfEmpty(int count, String ending) throws IOException {
        return zip(IntStream.range(0, count).boxed().collect(Collectors.toMap(i -> i + ending, i -> new byte[0])));
    }

    private List<String> names(String... reports) throws IOException {
        Path zip = zip(Arrays.stream(reports).collect(Collectors.toMap(name -> name, name -> REPORT)));
        return ModelFiles.read(zip, "grid.zip", ImportOptions.DEFAULT, null).stream()
                .map(ImportedModel::name)
                .toList();
    }

    private Path zip(Map<String, byte[]> files) throws IOException {
        Path zip = folder.resolve("upload");
        try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return zip;
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
