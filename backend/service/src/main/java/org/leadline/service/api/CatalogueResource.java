package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.definition.Catalogue;
import org.leadline.service.catalogue.Screenings;
import org.leadline.service.runs.Run;

@Path("/v1")
@Tag(name = "Catalogue")
public class CatalogueResource {
    private final Caller caller;
    private final Screenings screenings;

    CatalogueResource(Caller caller, Screenings screenings) {
        this.caller = caller;
        this.screenings = screenings;
    }

    @GET
    @Path("/projects/{id}/catalogue")
    @Operation(summary = "List the presets, and what each lacks on a version of a data set, an OM or a set")
    public JsonNode catalogue(@PathParam("id") long project, @QueryParam("versionId") @Nullable Long versionId) {
        return Catalogue.json(screenings.catalogue(caller.user(), project, versionId));
    }

    @POST
    @Path("/projects/{id}/screenings")
    @ResponseStatus(201)
    @Operation(summary = "Run every preset that the data of an OM or a set can feed, or the named ones")
    public Run screen(@PathParam("id") long project, Screenings.Request request) {
        return screenings.screen(caller.user(), project, request);
    }
}
