package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.result.AdviceJson;
import org.leadline.formats.text.Json;
import org.leadline.service.results.MetricValue;
import org.leadline.service.results.Results;

@Path("/v1")
@Tag(name = "Results")
public class ResultResource {
    private static final String CSV = "text/csv;charset=utf-8";
    private static final String ZIP = "application/zip";

    private final Caller caller;
    private final Results results;

    ResultResource(Caller caller, Results results) {
        this.caller = caller;
        this.results = results;
    }

    @GET
    @Path("/runs/{id}/metrics")
    @Operation(summary = "The metrics of the simulations so far")
    public List<MetricValue> metrics(@RestPath long id) {
        return results.metrics(caller.user(), id);
    }

    @GET
    @Path("/runs/{id}/warnings")
    @Operation(summary = "The warnings of the simulations so far; om and mp are positions in the study, or -1")
    public List<Warning> warnings(@RestPath long id) {
        return results.summary(caller.user(), id).warnings();
    }

    @GET
    @Path("/runs/{id}/replay")
    @Operation(summary = "Each year's advice, with its steps, in one simulation; om and mp are positions from 0")
    public List<JsonNode> replay(
            @RestPath long id,
            @RestQuery @DefaultValue("0") int om,
            @RestQuery @DefaultValue("0") int mp,
            @RestQuery @DefaultValue("1") int simulation) {
        return results.replay(caller.user(), id, om, mp, simulation).advice().stream()
                .map(advice -> Json.parse(Json.pretty(AdviceJson.of(advice))))
                .toList();
    }

    @GET
    @Path("/runs/{id}/files/{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a file of a completed run",
            description =
                    "metrics.csv, reference-points.csv, warnings.csv, convergence.csv, trajectories.csv, fleet-catches.csv, study.json or results.zip")
    public Response file(@RestPath long id, @RestPath String name) {
        Results.Download download = results.file(caller.user(), id, name);
        return attachment("run-" + id + "-" + name, (StreamingOutput) download::writeTo);
    }

    /** A download, of the type that its name gives. */
    static Response attachment(String name, Object content) {
        String type = name.endsWith(".csv") ? CSV : name.endsWith(".zip") ? ZIP : MediaType.APPLICATION_JSON;
        return Response.ok(content, type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }
}
