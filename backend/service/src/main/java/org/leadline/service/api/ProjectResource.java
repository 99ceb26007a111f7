package org.leadline.service.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.leadline.service.examples.ExampleProjects;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;

@Path("/v1")
@Tag(name = "Projects")
@Consumes(MediaType.APPLICATION_JSON)
public class ProjectResource {
    private final Caller caller;
    private final Projects projects;
    private final ExampleProjects examples;

    public record ProjectDetails(String name, @Nullable String description) {}

    ProjectResource(Caller caller, Projects projects, ExampleProjects examples) {
        this.caller = caller;
        this.projects = projects;
        this.examples = examples;
    }

    @GET
    @Path("/projects")
    @Operation(summary = "List your projects, newest first, or the deleted ones that you may restore")
    public List<Project> list(@RestQuery boolean deleted) {
        return deleted ? projects.deleted(caller.user()) : projects.list(caller.user());
    }

    @POST
    @Path("/projects")
    @ResponseStatus(201)
    @Operation(summary = "Create an empty project")
    public Project create(ProjectDetails details) {
        return projects.create(caller.user(), details.name(), details.description());
    }

    @GET
    @Path("/projects/{id}")
    @Operation(summary = "Read a project")
    public Project get(@RestPath long id) {
        return projects.get(caller.user(), id);
    }

    @PUT
    @Path("/projects/{id}")
    @Operation(summary = "Replace a project's name and description")
    public Project rename(@RestPath long id, ProjectDetails details) {
        return projects.rename(caller.user(), id, details.name(), details.description());
    }

    @DELETE
    @Path("/projects/{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Delete a project, which can be restored (owners only)")
    public void delete(@RestPath long id) {
        projects.delete(caller.user(), id);
    }

    @POST
    @Path("/projects/{id}/restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Restore a deleted project (owners only)")
    public Project restore(@RestPath long id) {
        return projects.restore(caller.user(), id);
    }

    @GET
    @Path("/examples")
    @Operation(summary = "List the example studies")
    public List<ExampleProjects.Example> examples() {
        return examples.list();
    }

    @POST
    @Path("/examples/{key}/load")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Operation(summary = "Create a project from an example")
    public Project load(@RestPath String key) {
        return examples.load(caller.user(), key);
    }
}
