package org.leadline.service.library;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataDefinition;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;
import org.leadline.worker.messaging.ContentHash;

/** A definition that has passed its checks, ready to store. */
record CheckedDefinition(String name, String description, String source) {
    /** Checks an OM, an MP or a data set. */
    static CheckedDefinition checked(ItemKind kind, JsonNode definition) {
        TextChecks.required("definition", definition);
        return switch (kind) {
            case OPERATING_MODEL -> {
                OperatingModel model = Definitions.operatingModel(definition);
                yield of(model.name(), model.description(), definition);
            }
            case PROCEDURE -> {
                Procedure procedure = Definitions.procedure(definition);
                yield of(procedure.name(), procedure.description(), definition);
            }
            case DATA_SET -> {
                DataDefinition data = DataDefinition.read(definition);
                yield of(data.name(), data.description(), definition);
            }
            case MODEL_SET -> throw RefusedException.conflict("A set is saved with its members, not as a definition.");
        };
    }

    static CheckedDefinition of(String name, @Nullable String description, JsonNode definition) {
        return new CheckedDefinition(name, description == null ? "" : description, JsonText.of(definition));
    }

    String hash() {
        return ContentHash.of(source);
    }
}
