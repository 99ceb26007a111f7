package org.leadline.frontend.archive;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.Command;
import java.nio.file.Path;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.upload.LargeUpload;
import org.leadline.service.accounts.User;
import org.leadline.service.archive.ProjectArchives;
import org.leadline.service.support.RefusedException;

/** The controls that export a project and import one. */
public final class ArchiveActions {
    private ArchiveActions() {}

    public static Component export(long projectId) {
        Anchor link = PageParts.linkButton("Export the project", ProjectArchives.downloadPath(projectId));
        link.setRouterIgnore(true);
        link.getElement().setAttribute("download", true);
        return PageParts.card(
                "Export",
                "One archive with the library, runs, results, tunings and discussion, for Import a project on any Leadline server. It holds no passwords, members, invitations or guest links.",
                PageParts.div("actions", link));
    }

    public static Component importButton(ProjectArchives archives, User user) {
        return new LargeUpload(
                new Button("Import a project"),
                false,
                ProjectArchives.LARGEST,
                (name, file) -> load(archives, user, name, file));
    }

    private static Command load(ProjectArchives archives, User user, String name, Path file) {
        try {
            ProjectArchives.Imported imported = archives.importArchive(user, file);
            return () -> {
                Feedback.done("Imported " + Words.quote(imported.project().name()) + ". You are its only member."
                        + (imported.cancelled() > 0
                                ? " Work that was under way is cancelled, with its results so far."
                                : ""));
                UI.getCurrent().navigate(Links.project(imported.project().id()));
            };
        } catch (InvalidInputException invalid) {
            return () ->
                    Feedback.refused("Nothing was imported. " + invalid.in(name).getMessage());
        } catch (RefusedException refused) {
            return () -> Feedback.refused(String.valueOf(refused.getMessage()));
        }
    }
}
