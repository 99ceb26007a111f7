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

/** The button that takes one data file. */
public final class DataUpload {
    private DataUpload() {}

    /** Hands over each file's name and content. One that is too large is reported in {@code refusal}. */
    public static Upload of(ProblemList refusal, BiConsumer<String, byte[]> take) {
        var upload = new Upload();
        upload.setUploadHandler(UploadHandler.inMemory((file, bytes) -> {
            upload.clearFileList();
            take.accept(file.fileName(), bytes);
        }));
        var button = new Button("Upload a data file");
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        upload.setUploadButton(button);
        upload.setDropAllowed(false);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(TextFiles.LARGEST);
        upload.addClassName("bare-upload");
        upload.addFileRejectedListener(rejected -> refusal.show(
                rejected.getFileName() + " was not read:",
                List.of(new Problem("", "Choose one file of at most " + (TextFiles.LARGEST >> 20) + " MB."))));
        upload.getElement().addEventListener("upload-error", error -> {
            upload.clearFileList();
            Feedback.refused("The file did not reach the server. Upload it again.");
        });
        return upload;
    }
}
