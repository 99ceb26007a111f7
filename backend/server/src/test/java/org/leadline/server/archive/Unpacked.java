package org.leadline.server.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.leadline.server.harness.ApiClient;

/** An archive's manifest and rows, to read and to change. */
record Unpacked(ObjectNode manifest, Map<String, List<ObjectNode>> tables) {

    static Unpacked of(byte[] archive) throws IOException {
        ObjectNode manifest = null;
        Map<String, List<ObjectNode>> tables = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                String text = new String(zip.readAllBytes(), UTF_8);
                if (entry.getName().equals("manifest.json")) {
                    manifest = (ObjectNode) ApiClient.parse(text);
                } else {
                    tables.put(
                            entry.getName().replaceAll("tables/|\\.jsonl", ""),
                            new ArrayList<>(text.lines()
                                    .map(line -> (ObjectNode) ApiClient.parse(line))
                                    .toList()));
                }
            }
        }
        return new Unpacked(manifest, tables);
    }

    ObjectNode first(String table) {
        return tables.get(table).get(0);
    }

    /** Adds a row written with single quotes. */
    void add(String table, String row) {
        tables.computeIfAbsent(table, unused -> new ArrayList<>())
                .add((ObjectNode) ApiClient.parse(row.replace('\'', '"')));
    }

    byte[] pack() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var table : tables.entrySet()) {
                manifest.withObject("/rows")
                        .put(table.getKey(), table.getValue().size());
                zip.putNextEntry(new ZipEntry("tables/" + table.getKey() + ".jsonl"));
                zip.write(table.getValue().stream()
                        .map(JsonNode::toString)
                        .collect(Collectors.joining("\n"))
                        .getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("manifest.json"));
            zip.write(manifest.toString().getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
