package org.leadline.server;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.leadline.formats.Product;
import org.leadline.server.embedded.StartupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands that need a database. */
@QuarkusMain
@Command(
        name = "leadline",
        subcommands = {ServeCommand.class, WorkerCommand.class, BackupCommand.class, RestoreCommand.class},
        mixinStandardHelpOptions = true,
        versionProvider = ServerMain.Versions.class,
        scope = ScopeType.INHERIT)
public final class ServerMain {
    private ServerMain() {}

    record Versions() implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.VERSIONS};
        }
    }

    public static void main(String... args) {
        EarlyLogging.configure();
        int status = new CommandLine(new ServerMain())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args.length == 0 ? new String[] {"serve"} : args);
        System.exit(status);
    }
}
