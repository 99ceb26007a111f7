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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.service.library.ModelRole;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.SetDefinition;
import org.leadline.service.support.TextChecks;

@Path("/v1")
@Tag(name = "Sets")
@Consumes(MediaType.APPLICATION_JSON)
public class SetResource {
    private final Caller caller;
    private final ModelSets sets;

    /** A base OM or set, and the factors to cross, each as in a study file. */
    public record FactorSet(
            String name,
            @Nullable String description,
            long baseVersionId,
            JsonNode factors,
            @Nullable ModelRole role) {}

    public record NewSetVersion(
            int basedOn, SetDefinition definition, @Nullable String note) {}

    SetResource(Caller caller, ModelSets sets) {
        this.caller = caller;
        this.sets = sets;
    }

    @POST
    @Path("/projects/{id}/sets")
    @ResponseStatus(201)
    @Operation(summary = "Create a set from OMs of the project")
    public ModelSet create(@RestPath long id, SetDefinition set) {
        return sets.create(caller.user(), id, set);
    }

    @POST
    @Path("/projects/{id}/sets/cross")
    @ResponseStatus(201)
    @Operation(summary = "Create a set, and its OMs, by crossing factors of a base OM, or a set with a stress")
    public ModelSet cross(@RestPath long id, FactorSet set) {
        var problems = new Problems();
        List<FactorGrid.Factor> factors =
                FactorGrid.read(TextChecks.required("factors", set.factors()), problems.at("factors"));
        problems.throwIfAny();
        return sets.cross(caller.user(), id, set.name(), set.description(), set.baseVersionId(), factors, set.role());
    }

    @GET
    @Path("/sets/{id}")
    @Operation(summary = "Read a set's latest version with its members")
    public ModelSet get(@RestPath long id) {
        return sets.get(caller.user(), id);
    }

    @POST
    @Path("/sets/{id}/versions")
    @ResponseStatus(201)
    @Operation(summary = "Save a set's next version")
    public ModelSet save(@RestPath long id, NewSetVersion version) {
        return sets.save(caller.user(), id, version.basedOn(), version.definition(), version.note());
    }
}
