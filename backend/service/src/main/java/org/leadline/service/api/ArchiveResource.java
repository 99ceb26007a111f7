package org.leadline.service.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.leadline.service.archive.ProjectArchives;

@Path("/v1")
@Tag(name = "Projects")
public class ArchiveResource {
    private static final String ZIP = "application/zip";

    private final Caller caller;
    private final ProjectArchives archives;

    ArchiveResource(Caller caller, ProjectArchives archives) {
        this.caller = caller;
        this.archives = archives;
    }

    @GET
    @Path("/projects/{id}/archive")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download the whole project as an archive")
    public Response export(@RestPath long id) {
        ProjectArchives.Export export = archives.export(caller.user(), id);
        return ResultResource.attachment("project-" + id + ".leadline.zip", (StreamingOutput) export::writeTo);
    }

    @POST
    @Path("/archives")
    @Consumes({ZIP, MediaType.APPLICATION_OCTET_STREAM})
    @ResponseStatus(201)
    @Operation(summary = "Make a new project from an archive, which is the body")
    public ProjectArchives.Imported importArchive(InputStream archive) throws IOException {
        return archives.importArchive(caller.user(), archive);
    }
}
