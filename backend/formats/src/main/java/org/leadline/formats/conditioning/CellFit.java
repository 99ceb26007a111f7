package org.leadline.formats.conditioning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.conditioning.FitReport;

/**
 * What conditioning made of one cell of a grid, or of its only OM.
 *
 * @param factors each factor's name and its level's label
 * @param notes what was assumed, changed or left unused
 * @param model the conditioned OM; null where the fit did not converge
 */
public record CellFit(
        String name,
        double weight,
        Map<String, String> factors,
        List<String> notes,
        FitReport fit,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ObjectNode model) {

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** Reads what the REST API gives for a cell. */
    public static CellFit of(JsonNode json) {
        return MAPPER.convertValue(json, CellFit.class);
    }

    /** Everything but the OM. */
    public ObjectNode report() {
        return MAPPER.valueToTree(new CellFit(name, weight, factors, notes, fit, null));
    }

    /** As a worker sends it and the database keeps it: a byte that is 1 if the fit converged, then compressed JSON. */
    public byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(fit.converged() ? 1 : 0);
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            MAPPER.writeValue(zipped, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static CellFit decode(byte[] bytes) {
        try {
            return MAPPER.readValue(
                    new GZIPInputStream(new ByteArrayInputStream(bytes, 1, bytes.length - 1)), CellFit.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
