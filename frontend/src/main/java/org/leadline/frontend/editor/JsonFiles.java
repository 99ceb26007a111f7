package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.Json;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.PageParts;

/** The buttons that bring a definition in from a file and take it out to one. */
final class JsonFiles {
    private static final int MOST_MEGABYTES = Json.LARGEST >> 20;
    private static final int LONGEST_FILE_NAME = 80;

    private JsonFiles() {}

    static Upload importer(Consumer<ObjectNode> take) {
        return importer(new Button("Import JSON"), json -> {
            if (!(json instanceof ObjectNode definition)) {
                throw new InvalidInputException("", "must hold one JSON object, in curly brackets");
            }
            take.accept(definition);
        });
    }

    /** The taker may refuse what the file holds, with an {@link InvalidInputException}. */
    static Upload importer(Button button, Consumer<JsonNode> take) {
        Upload upload = new Upload();
        upload.setUploadHandler(UploadHandler.inMemory((file, bytes) -> {
            upload.clearFileList();
            try {
                take.accept(Json.parse(bytes));
                Feedback.done("Imported " + file.fileName() + ". Check it, then save.");
            } catch (InvalidInputException unreadable) {
                Feedback.refused("Nothing was imported. "
                        + unreadable.in(file.fileName()).getMessage());
            }
        }));
        upload.setUploadButton(button);
        upload.setDropAllowed(false);
        upload.setMaxFileSize(MOST_MEGABYTES << 20);
        upload.addFileRejectedListener(rejected ->
                Feedback.refused("Nothing was imported. Choose one file of at most " + MOST_MEGABYTES + " MB."));
        upload.addClassName("editor-import");
        return upload;
    }

    /** The supplier is called without the UI's lock. */
    static Anchor exporter(Supplier<JsonNode> definition) {
        DownloadHandler download = DownloadHandler.fromInputStream(event -> {
            JsonNode json = definition.get();
            byte[] bytes = Json.pretty(json).getBytes(StandardCharsets.UTF_8);
            return new DownloadResponse(
                    new ByteArrayInputStream(bytes),
                    fileName(json.path("name").asText("")),
                    "application/json",
                    bytes.length);
        });
        return PageParts.styled(new Anchor(download, "Export JSON"), "button");
    }

    static String fileName(String name) {
        String stem = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_FILE_NAME)).replaceAll("^-|-$", "");
        return (stem.isEmpty() ? "definition" : stem) + ".json";
    }
}
