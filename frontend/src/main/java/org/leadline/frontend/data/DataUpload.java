package org.leadline.frontend.data;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.List;
import java.util.function.BiConsumer;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.text.TextFiles;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.ProblemList;

/** The button that takes data files. */
public final class DataUpload {
    private DataUpload() {}

    /** Hands over each file's name and content. One that is too large is reported in {@code refusal}. */
    public static Upload of(ProblemList refusal, BiConsumer<String, byte[]> take) {
        return of(1, refusal, take);
    }

    /** The same for up to so many files at a time. */
    static Upload of(int most, ProblemList refusal, BiConsumer<String, byte[]> take) {
        var upload = new Upload();
        upload.setUploadHandler(UploadHandler.inMemory((file, bytes) -> take.accept(file.fileName(), bytes)));
        // Emptying the list any sooner would drop the files that are still on their way.
        upload.getElement()
                .addEventListener("upload-success", done -> upload.clearFileList())
                .setFilter("element.files.every(file => file.complete || !file.uploading && !file.held)");
        var button = new Button("Upload a data file");
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        upload.setUploadButton(button);
        upload.setDropAllowed(false);
        upload.setMaxFiles(most);
        upload.setMaxFileSize(TextFiles.LARGEST);
        upload.addClassName("bare-upload");
        upload.addFileRejectedListener(rejected -> refusal.show(
                rejected.getFileName() + " was not read:",
                List.of(new Problem(
                        "",
                        (most == 1 ? "Choose one file" : "Choose up to " + most + " files") + " of at most "
                                + (TextFiles.LARGEST >> 20) + " MB."))));
        upload.getElement().addEventListener("upload-error", error -> {
            upload.clearFileList();
            Feedback.refused("The file did not reach the server. Upload it again.");
        });
        return upload;
    }
}
