package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;

@Path("/v1")
@Tag(name = "Library")
@Consumes(MediaType.APPLICATION_JSON)
public class LibraryResource {
    private final Caller caller;
    private final Library library;

    public record NewVersion(
            int basedOn, JsonNode definition, @Nullable String note) {}

    LibraryResource(Caller caller, Library library) {
        this.caller = caller;
        this.library = library;
    }

    @GET
    @Path("/projects/{id}/operating-models")
    @Operation(summary = "List a project's OMs")
    public List<LibraryItem> models(
            @RestPath long id, @RestQuery @DefaultValue("") String search, @RestQuery boolean archived) {
        return library.list(caller.user(), id, ItemKind.OPERATING_MODEL, search, archived);
    }

    @POST
    @Path("/projects/{id}/operating-models")
    @ResponseStatus(201)
    @Operation(summary = "Add an OM, given as in an OM file")
    public LibraryVersion addModel(@RestPath long id, JsonNode definition) {
        return library.create(caller.user(), id, ItemKind.OPERATING_MODEL, definition);
    }

    @GET
    @Path("/projects/{id}/procedures")
    @Operation(summary = "List a project's MPs")
    public List<LibraryItem> procedures(
            @RestPath long id, @RestQuery @DefaultValue("") String search, @RestQuery boolean archived) {
        return library.list(caller.user(), id, ItemKind.PROCEDURE, search, archived);
    }

    @POST
    @Path("/projects/{id}/procedures")
    @ResponseStatus(201)
    @Operation(summary = "Add an MP, given as in an MP file")
    public LibraryVersion addProcedure(@RestPath long id, JsonNode definition) {
        return library.create(caller.user(), id, ItemKind.PROCEDURE, definition);
    }

    @GET
    @Path("/projects/{id}/sets")
    @Operation(summary = "List a project's sets of OMs")
    public List<LibraryItem> sets(
            @RestPath long id, @RestQuery @DefaultValue("") String search, @RestQuery boolean archived) {
        return library.list(caller.user(), id, ItemKind.MODEL_SET, search, archived);
    }

    @GET
    @Path("/items/{id}")
    @Operation(summary = "Describe an OM, MP or set")
    public LibraryItem item(@RestPath long id) {
        return library.get(caller.user(), id);
    }

    @GET
    @Path("/items/{id}/versions")
    @Operation(summary = "List an item's versions with their definitions, newest first")
    public List<LibraryVersion> versions(@RestPath long id) {
        return library.versions(caller.user(), id);
    }

    @POST
    @Path("/items/{id}/versions")
    @ResponseStatus(201)
    @Operation(summary = "Save the next version of an OM or MP")
    public LibraryVersion save(@RestPath long id, NewVersion version) {
        return library.save(caller.user(), id, version.basedOn(), version.definition(), version.note());
    }

    @GET
    @Path("/versions/{id}")
    @Operation(summary = "Read a version with its definition")
    public LibraryVersion version(@RestPath long id) {
        return library.version(caller.user(), id);
    }

    @POST
    @Path("/items/{id}/duplicate")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Operation(summary = "Copy an item's latest version into a new item")
    public LibraryVersion duplicate(@RestPath long id) {
        return library.duplicate(caller.user(), id);
    }

    @POST
    @Path("/items/{id}/archive")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Move an item to the archive")
    public LibraryItem archive(@RestPath long id) {
        return library.setArchived(caller.user(), id, true);
    }

    @POST
    @Path("/items/{id}/restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Bring an item back from the archive")
    public LibraryItem restore(@RestPath long id) {
        return library.setArchived(caller.user(), id, false);
    }
}
