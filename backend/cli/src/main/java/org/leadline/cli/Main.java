package org.leadline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands that need no web application. Answers go to stdout, progress and warnings to stderr; bad input exits 2. */
@Command(
        name = "leadline",
        description = "Management strategy evaluation for fisheries.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Versions.class)
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            AdviseCommand.class,
            AssessCommand.class,
            CatalogueCommand.class,
            DataCommand.class,
            MonitorCommand.class,
            TuneCommand.class,
            ConditionCommand.class,
            ImportCommand.class,
            ProjectCommand.class,
            ReplayCommand.class,
            SchemaCommand.class);

    private Main() {}

    record Versions() implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.VERSIONS};
        }
    }

    public static void main(String[] args) {
        // No option is a date or a connection, and finding their converters loads hundreds of classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs a command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new Main());
        commandsFor(args).forEach(commands::addSubcommand);
        commands.setOut(out).setErr(err).setExpandAtFiles(false);
        commands.getCommandSpec()
                .usageMessage()
                .footer(
                        "  serve    Starts the web application. This is the default.",
                        "  worker   Starts a worker for a running server.",
                        "  backup   Writes a server's whole database to a file.",
                        "  restore  Fills a new data folder or an empty database from a backup.");
        commands.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof InvalidInputException invalid) {
                invalid.problems().forEach(err::println);
                return BAD_INPUT;
            }
            if (failure instanceof IOException
                    || failure instanceof UncheckedIOException
                    || failure instanceof IllegalStateException) {
                err.println("Failed: " + failure.getMessage());
                return FAILED;
            }
            throw failure;
        });
        int code = commands.execute(args);
        out.flush();
        err.flush();
        return code;
    }

    /** Only the command that is named, if one is, since reading them all is a fifth of a short command's time. */
    private static List<Class<?>> commandsFor(String... args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0
                    && command.getSimpleName().equalsIgnoreCase(args[0] + "Command")
                    && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }
}
