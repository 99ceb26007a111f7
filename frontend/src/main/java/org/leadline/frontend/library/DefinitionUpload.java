package org.leadline.frontend.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.text.Json;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;

/** Takes JSON files into a library, and reports what became of each. Its {@link #button} goes elsewhere on the page. */
final class DefinitionUpload extends Div {
    private final Library library;
    private final User user;
    private final long projectId;
    private final ItemKind kind;
    private final Runnable changed;
    private final Upload upload = new Upload();
    private final Map<String, ProblemList> reports = new HashMap<>();

    DefinitionUpload(Library library, User user, long projectId, ItemKind kind, Runnable changed) {
        this.library = library;
        this.user = user;
        this.projectId = projectId;
        this.kind = kind;
        this.changed = changed;
        addClassNames("stack", "reports");
        getElement().setAttribute("aria-live", "polite");
        upload.setUploadHandler(UploadHandler.inMemory((file, bytes) -> take(file.fileName(), bytes)));
        upload.setUploadButton(new Button("Upload JSON files"));
        upload.setDropAllowed(false);
        upload.setMaxFileSize(Json.LARGEST);
        upload.addClassName("bare-upload");
        upload.addFileRejectedListener(rejected -> report(rejected.getFileName())
                .show(
                        rejected.getFileName() + " was not added:",
                        List.of(new Problem("", "A file may have at most " + (Json.LARGEST >> 20) + " MB."))));
        upload.getElement()
                .addEventListener(
                        "upload-error", error -> Feedback.refused("A file did not reach the server. Upload it again."));
    }

    Component button() {
        return PageParts.forEditors(upload);
    }

    private void take(String fileName, byte[] bytes) {
        report(fileName).attempt(fileName + " was not added:", () -> {
            List<Long> known = library.inUse(user, projectId, kind).stream()
                    .map(LibraryItem::versionId)
                    .toList();
            LibraryVersion version = library.file(user, projectId, kind, Json.parse(bytes));
            LibraryItem item = library.get(user, version.itemId());
            boolean isNew = !item.archived() && item.versionId() == version.id() && !known.contains(version.id());
            add(PageParts.notice(
                    fileName + (isNew ? " was added as" : " is the same as") + " version " + version.number() + " of "
                            + Words.quote(item.name()) + (item.archived() ? ", which is in the archive." : "."),
                    Tone.INFO));
            changed.run();
        });
    }

    /** Makes room for a file's problems, in place of those of an earlier file of that name. */
    private ProblemList report(String fileName) {
        var problems = new ProblemList();
        ProblemList earlier = reports.put(fileName, problems);
        if (earlier != null) {
            remove(earlier);
        }
        add(problems);
        return problems;
    }
}
