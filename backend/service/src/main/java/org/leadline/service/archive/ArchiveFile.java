package org.leadline.service.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.importing.LimitedStream;
import org.leadline.formats.text.Json;
import org.leadline.service.support.JsonText;

/** An archive that is being imported, read a row at a time. Opening it checks its version and its size. */
final class ArchiveFile implements Closeable {
    static final String MANIFEST = "manifest.json";
    static final String FORMAT = "leadline-project";

    /** Raise it when a change would make an older server misread an archive. New tables and columns need no new one. */
    static final int VERSION = 2;

    static final long LARGEST_UNPACKED = 16L << 30;
    static final long MOST_ROWS = 2_000_000;

    /** In characters. A row is held several times over on its way to the database, so a small heap lowers this. */
    private static final int LARGEST_ROW = JsonText.LARGEST;

    private static final int END_LENGTH = 22;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int DIRECTORY_SIZE_AT = 12;
    private static final int MOST_COLUMNS = 200;
    private static final int LARGEST_MANIFEST = 1 << 20;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(LARGEST_ROW).build())
            .build();

    private final ZipFile zip;
    private final JsonNode counts;
    private final boolean firstFormat;

    @FunctionalInterface
    interface RowReader {
        void read(ObjectNode row) throws SQLException;
    }

    private ArchiveFile(ZipFile zip) throws IOException {
        this.zip = zip;
        JsonNode manifest = manifest();
        counts = manifest.path("rows");
        firstFormat = manifest.path("version").asInt() == 1;
        require(manifest.path("format").asText().equals(FORMAT), "is not the archive of a Leadline project");
        require(
                manifest.path("version").asInt() >= 1
                        && manifest.path("version").asInt() <= VERSION,
                "has format version " + Words.quote(manifest.path("version").asText())
                        + ", and this server reads up to " + VERSION + "; update the server");
        List<String> known =
                ArchivedTables.CARRIED.stream().map(ArchivedTable::name).toList();
        double rows = 0;
        for (var count : counts.properties()) {
            require(count.getValue().asLong() >= 0, "has a damaged manifest");
            require(
                    known.contains(count.getKey()) || count.getValue().asLong() == 0,
                    "holds the table " + Words.quote(count.getKey())
                            + ", which this server does not know; update the server");
            rows += count.getValue().asDouble();
        }
        require(counts.path("project").asLong() == 1, "must hold one project");
        require(rows <= MOST_ROWS, "has more than the limit of " + MOST_ROWS + " rows");
        require(
                zip.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum() <= LARGEST_UNPACKED,
                "unpacks to more than the limit of " + (LARGEST_UNPACKED >> 30) + " GB");
    }

    static ArchiveFile open(Path file) throws IOException {
        requireFewEntries(file);
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new ArchiveFile(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | EOFException e) {
            throw notAnArchive();
        }
    }

    /** The number of rows that the manifest gives the table; 0 for one that came after the archive was made. */
    private int rows(String table) {
        return counts.path(table).asInt();
    }

    /** Hands over the table's rows, placing any problem in its line. They are only sure to be intact once it returns. */
    void read(ArchivedTable table, RowReader reader) throws IOException, SQLException {
        if (firstFormat) {
            FirstFormat.read(this, table.name(), reader);
        } else {
            readStored(table.name(), reader);
        }
    }

    void readStored(String table, RowReader reader) throws IOException, SQLException {
        String name = ArchivedTable.entry(table);
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            require(rows(table) == 0, "lacks " + name);
            return;
        }
        int line = 1;
        CRC32 checksum = new CRC32();
        try (InputStream packed = zip.getInputStream(entry);
                JsonParser json = JSON.createParser(new CheckedInputStream(
                        new LimitedStream(packed, entry.getSize(), ArchiveFile::damaged), checksum))) {
            for (; json.nextToken() != null; line++) {
                require(line <= rows(table), "is more than the manifest lists");
                reader.read(row(json));
            }
        } catch (InvalidInputException invalid) {
            throw invalid.in(name + ", line " + line);
        } catch (StreamConstraintsException e) {
            throw tooLong().in(name + ", line " + line);
        } catch (JsonProcessingException | ZipException | EOFException e) {
            throw damaged().in(name + ", line " + line);
        }
        if (checksum.getValue() != entry.getCrc() || line - 1 != rows(table)) {
            throw damaged().in(name);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ObjectNode row(JsonParser json) throws IOException {
        require(json.currentToken() == JsonToken.START_OBJECT, "is not a row");
        ObjectNode row = Json.object();
        long characters = 0;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            switch (json.nextToken()) {
                case VALUE_STRING -> row.put(name, json.getText());
                case VALUE_NUMBER_INT -> row.put(name, json.getLongValue());
                case VALUE_TRUE, VALUE_FALSE -> row.put(name, json.getBooleanValue());
                case VALUE_NULL -> row.putNull(name);
                default -> throw damaged();
            }
            characters += json.getTextLength();
            if (characters > LARGEST_ROW || row.size() > MOST_COLUMNS) {
                throw tooLong();
            }
        }
        return row;
    }

    private JsonNode manifest() throws IOException {
        ZipEntry entry = zip.getEntry(MANIFEST);
        require(entry != null, "is not the archive of a Leadline project: it has no " + MANIFEST);
        try (InputStream in = zip.getInputStream(entry)) {
            return Json.parse(in.readNBytes(LARGEST_MANIFEST));
        } catch (InvalidInputException invalid) {
            throw invalid.in(MANIFEST);
        }
    }

    /** Opening a zip reads its whole directory into memory, so its size is checked first, in the record that ends the file. */
    private static void requireFewEntries(Path file) throws IOException {
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            if (in.length() < END_LENGTH) {
                throw notAnArchive();
            }
            byte[] end = new byte[END_LENGTH];
            in.seek(in.length() - END_LENGTH);
            in.readFully(end);
            var record = ByteBuffer.wrap(end).order(ByteOrder.LITTLE_ENDIAN);
            if (record.getInt(0) != END_SIGNATURE
                    || Integer.toUnsignedLong(record.getInt(DIRECTORY_SIZE_AT)) > LARGEST_MANIFEST) {
                throw notAnArchive();
            }
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException("", otherwise);
        }
    }

    private static InvalidInputException notAnArchive() {
        return new InvalidInputException(
                "", "is not the archive of a Leadline project, or is cut short; export it again");
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("", "is damaged; export the project again");
    }

    private static InvalidInputException tooLong() {
        return new InvalidInputException(
                "", "is longer than this server's limit of " + (LARGEST_ROW >> 20) + " MB for a row");
    }
}
