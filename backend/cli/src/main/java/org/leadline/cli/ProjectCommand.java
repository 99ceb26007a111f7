package org.leadline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.leadline.cli.output.ResultFolder;
import org.leadline.cli.remote.RemoteProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "project", description = "Moves a whole project between servers, as one archive.")
final class ProjectCommand extends PrintingCommand {
    private static final String SERVER = "The server, with an API token in LEADLINE_TOKEN.";

    @Command(name = "export", description = "Downloads a project's archive.")
    void export(
            @Parameters(paramLabel = "ID", description = "The project's id, as in its address.") long id,
            @Option(names = "--server", required = true, paramLabel = "URL", description = SERVER) String server,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The archive to write.")
                    Path out)
            throws IOException, InterruptedException {
        InputFiles.require(!Files.isDirectory(out), "--out", "is a folder; name the archive, such as project.zip");
        RemoteProject remote = remote(server);
        try (ResultFolder folder =
                ResultFolder.at(Objects.requireNonNull(out.toAbsolutePath().getParent()))) {
            remote.export(id, folder, String.valueOf(out.getFileName()));
            folder.publish(name -> false, err()).forEach(file -> err().println("Wrote " + file));
        }
    }

    @Command(name = "import", description = "Makes a new project from an archive, and prints it.")
    void importArchive(
            @Parameters(paramLabel = "FILE", description = "An archive from project export.") Path archive,
            @Option(names = "--server", required = true, paramLabel = "URL", description = SERVER) String server)
            throws InterruptedException {
        InputFiles.require(Files.isRegularFile(archive), archive.toString(), "there is no such file");
        JsonNode answer = remote(server).importArchive(archive);
        if (answer.path("cancelled").asInt() > 0) {
            err().println("Warning: work that was under way at the export is cancelled, with its results so far: "
                    + answer.path("cancelled") + " of the runs and tunings");
        }
        print(answer.path("project"));
    }

    private RemoteProject remote(String server) {
        return new RemoteProject(server, ExecutionOptions.token(), err());
    }
}
