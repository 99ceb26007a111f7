package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.FitJson;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.text.Json;
import org.leadline.service.assessments.Assessments;
import org.leadline.service.data.DataSets;
import org.leadline.service.support.TextChecks;

@Path("/v1")
@Tag(name = "Assessments")
public class AssessmentResource {
    private final Caller caller;
    private final Assessments assessments;
    private final DataSets dataSets;

    /**
     * An assessment to fit.
     *
     * @param data the text of a data file
     * @param dataVersionId a version of a stored data set, in place of {@code data}
     */
    public record AssessmentRequest(
            JsonNode assessment,
            @Nullable String data,
            @Nullable Long dataVersionId,
            @Nullable Integer retrospective) {}

    AssessmentResource(Caller caller, Assessments assessments, DataSets dataSets) {
        this.caller = caller;
        this.dataSets = dataSets;
        this.assessments = assessments;
    }

    @POST
    @Path("/assess")
    @Operation(summary = "Fit an assessment to the text of a data file or to a stored data set; nothing is stored")
    public JsonNode assess(AssessmentRequest request) {
        Assessment assessment = read("assessment", request.assessment(), Definitions::assessment);
        if (request.data() != null && request.dataVersionId() != null) {
            throw new InvalidInputException("dataVersionId", "cannot be given together with data");
        }
        DataSet data = request.dataVersionId() == null
                ? read("data", TextChecks.required("data", request.data()), DataFiles::read)
                : dataSets.version(caller.user(), request.dataVersionId()).data();
        int peels = Objects.requireNonNullElse(request.retrospective(), 0);
        return Json.parse(Json.pretty(FitJson.of(assessments.fit(assessment, data, "the data file", peels))));
    }

    static <S, T> T read(String key, S given, Function<S, T> reader) {
        TextChecks.required(key, given);
        return Definitions.from(key, () -> reader.apply(given));
    }
}
