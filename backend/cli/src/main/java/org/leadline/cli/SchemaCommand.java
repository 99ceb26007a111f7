package org.leadline.cli;

import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.schema.JsonSchema;
import org.leadline.formats.schema.ParameterPage;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of an OM or MP file, or the reference page of all keys.")
@SuppressWarnings("NullAway.Init")
final class SchemaCommand extends PrintingCommand implements Runnable {

    @Parameters(paramLabel = "KIND", description = "om, mp or docs.")
    private String kind;

    @Override
    public void run() {
        out().print(
                        switch (kind) {
                            case "om" -> Json.pretty(JsonSchema.of(OperatingModel.class));
                            case "mp" -> Json.pretty(JsonSchema.of(Procedure.class));
                            case "docs" -> ParameterPage.markdown();
                            default -> throw new InvalidInputException("KIND", "must be om, mp or docs");
                        });
    }
}
