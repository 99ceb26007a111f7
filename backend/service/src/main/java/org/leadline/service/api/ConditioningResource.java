package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.service.conditionings.CellSummary;
import org.leadline.service.conditionings.ConditionedModels;
import org.leadline.service.conditionings.Conditioning;
import org.leadline.service.conditionings.ConditioningRequest;
import org.leadline.service.conditionings.ConditioningSubmissions;
import org.leadline.service.conditionings.Conditionings;

@Path("/v1")
@Tag(name = "Conditionings")
@Consumes(MediaType.APPLICATION_JSON)
public class ConditioningResource {
    private final Caller caller;
    private final Conditionings conditionings;
    private final ConditioningSubmissions submissions;
    private final ConditionedModels models;

    /** Whether to save a grid without the cells whose fits did not converge. Left out, it is refused. */
    public record Saving(@Nullable Boolean leaveOutFailed) {}

    ConditioningResource(
            Caller caller, Conditionings conditionings, ConditioningSubmissions submissions, ConditionedModels models) {
        this.caller = caller;
        this.conditionings = conditionings;
        this.submissions = submissions;
        this.models = models;
    }

    @POST
    @Path("/conditionings")
    @ResponseStatus(201)
    @Operation(summary = "Start a self-contained conditioning, by default in your project of its name")
    public Conditioning submitFile(
            @RestQuery @Nullable Long project,
            @RestHeader("Idempotency-Key") @Nullable String key,
            JsonNode conditioning) {
        return submissions.submitFile(caller.user(), project, conditioning, key);
    }

    @POST
    @Path("/projects/{id}/conditionings")
    @ResponseStatus(201)
    @Operation(summary = "Fit OMs to a data set of the project")
    public Conditioning submit(@RestPath long id, ConditioningRequest request) {
        return submissions.submit(caller.user(), id, request);
    }

    @GET
    @Path("/projects/{id}/conditionings")
    @Operation(summary = "List a project's conditionings, newest first")
    public List<Conditioning> list(@RestPath long id) {
        return conditionings.list(caller.user(), id);
    }

    @GET
    @Path("/conditionings/{id}")
    @Operation(summary = "Read a conditioning's status, and how many of its fits converged")
    public Conditioning get(@RestPath long id) {
        return conditionings.get(caller.user(), id);
    }

    @GET
    @Path("/conditionings/{id}/definition")
    @Operation(summary = "The self-contained conditioning")
    public JsonNode definition(@RestPath long id) {
        return conditionings.definition(caller.user(), id);
    }

    @GET
    @Path("/conditionings/{id}/cells")
    @Operation(summary = "List the cells fitted so far, with their convergence and stock status")
    public List<CellSummary> cells(@RestPath long id) {
        return conditionings.cells(caller.user(), id);
    }

    @GET
    @Path("/conditionings/{id}/cells/{number}")
    @Operation(summary = "Read one cell's fit, and its OM if the fit converged")
    public CellFit cell(@RestPath long id, @RestPath int number) {
        return conditionings.cell(caller.user(), id, number);
    }

    @GET
    @Path("/conditionings/{id}/report")
    @Operation(summary = "The fits of all cells of a completed conditioning")
    public JsonNode report(@RestPath long id) {
        return conditionings.report(caller.user(), id);
    }

    @POST
    @Path("/conditionings/{id}/save")
    @Operation(summary = "Save the fitted OMs in the library, those of a grid as a set")
    public Conditioning save(@RestPath long id, Saving saving) {
        return models.save(caller.user(), id, Boolean.TRUE.equals(saving.leaveOutFailed()));
    }

    @POST
    @Path("/conditionings/{id}/cancel")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Cancel a conditioning, unless it has ended")
    public Conditioning cancel(@RestPath long id) {
        return conditionings.cancel(caller.user(), id);
    }
}
