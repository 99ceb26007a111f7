package org.leadline.server;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.leadline.engine.Engine;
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
        version = "Leadline engine " + Engine.VERSION,
        scope = ScopeType.INHERIT)
public final class ServerMain {
    private ServerMain() {}

    public static void main(String... args) {
        EarlyLogging.configure();
        int status = new CommandLine(new ServerMain())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    EarlyLogging.printWithoutQuarkus();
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
