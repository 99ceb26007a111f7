package org.leadline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the streams that it was started with: the answer goes to stdout, and all else to stderr. */
@SuppressWarnings("NullAway.Init")
abstract class PrintingCommand {
    @Spec
    private CommandSpec command;

    final PrintWriter out() {
        return command.commandLine().getOut();
    }

    final PrintWriter err() {
        return command.commandLine().getErr();
    }

    final void print(JsonNode answer) {
        out().print(Json.pretty(answer));
    }
}
