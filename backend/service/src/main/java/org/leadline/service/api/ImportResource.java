package org.leadline.service.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.importing.ImportJson;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.formats.text.Json;
import org.leadline.service.accounts.User;
import org.leadline.service.imports.ModelImports;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.library.ModelSet;

@Path("/v1")
@Tag(name = "Library")
public class ImportResource {
    private final Caller caller;
    private final ModelImports imports;

    ImportResource(Caller caller, ModelImports imports) {
        this.caller = caller;
        this.imports = imports;
    }

    @POST
    @Path("/projects/{id}/imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Make OMs from assessments or openMSE's files",
            description =
                    "Each part named file becomes an OM, or one for each report in a zip, and several also a set. A part named covar is the covar.sso of a single report, and implies uncertainty=true. Of a file of R, object names the FLStock, SAM, ASAP, BAM or Hist object, and recruitment is assessment, beverton-holt, ricker, hockey-stick or resample. With preview=true nothing is stored.")
    public Response importModels(
            @RestPath long id,
            @RestQuery boolean preview,
            @RestQuery @DefaultValue("Imported set") String set,
            @RestQuery boolean uncertainty,
            @RestQuery @Nullable Integer stepsPerYear,
            @RestQuery @Nullable Integer lastYear,
            @RestQuery @Nullable String object,
            @RestQuery @Nullable String recruitment,
            @RestForm("file") List<FileUpload> files,
            @RestForm("covar") List<FileUpload> covars) {
        User user = caller.user();
        imports.requireAllowed(user, id);
        List<ImportedModel> models = read(
                user,
                id,
                files,
                covars,
                new ImportOptions(
                        uncertainty || !covars.isEmpty(),
                        stepsPerYear,
                        lastYear,
                        object,
                        RecruitmentChoice.of(recruitment, "recruitment")));
        ObjectNode answer = Json.object();
        ArrayNode entries = answer.putArray("models");
        models.forEach(model -> entries.add(ImportJson.of(model).<ObjectNode>set("definition", model.model())));
        if (preview) {
            return Response.ok(Json.pretty(answer)).build();
        }
        ModelImports.Saved saved = imports.save(user, id, models, set);
        for (int i = 0; i < models.size(); i++) {
            LibraryVersion version = saved.models().get(i);
            ((ObjectNode) entries.get(i)).put("itemId", version.itemId()).put("versionId", version.id());
        }
        ModelSet made = saved.set();
        if (made != null) {
            answer.put("setId", made.id()).put("setVersionId", made.versionId());
        }
        return Response.status(Response.Status.CREATED)
                .entity(Json.pretty(answer))
                .build();
    }

    private List<ImportedModel> read(
            User user, long projectId, List<FileUpload> files, List<FileUpload> covars, ImportOptions options) {
        if (files.isEmpty() || files.size() > ModelFiles.MOST_FILES) {
            throw new InvalidInputException(
                    "file", "send from 1 to " + ModelFiles.MOST_FILES + " files as parts of this name");
        }
        if (!covars.isEmpty() && covars.size() + files.size() > 2) {
            throw new InvalidInputException(
                    "covar", "send one, with one report; for several, send a zip of their folders");
        }
        var covar = covars.isEmpty() ? null : covars.get(0).uploadedFile();
        return ModelFiles.readAll(
                files,
                file -> imports.read(
                        user,
                        projectId,
                        file.uploadedFile(),
                        Objects.requireNonNullElse(file.fileName(), ""),
                        options,
                        covar));
    }
}
