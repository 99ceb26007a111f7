package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.definition.InvalidInputException;

/** Moves a project's archive from a server or to one. */
public final class RemoteProject {
    private final ServerClient server;

    public RemoteProject(String url, @Nullable String token, PrintWriter err) {
        server = new ServerClient(url, token, err);
    }

    public void export(long projectId, ResultFolder folder, String name) throws InterruptedException {
        server.download("/projects/" + projectId + "/archive", folder, name);
    }

    /** Returns the server's answer, with the new project. */
    public JsonNode importArchive(Path archive) throws InterruptedException {
        // A wrong address or token is found out at once, before anything is uploaded.
        server.get("/me");
        try {
            return server.upload("/archives", archive);
        } catch (FileNotFoundException e) {
            throw new InvalidInputException(archive.toString(), "cannot be read");
        }
    }
}
