package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.runs.RunInput;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.TextChecks;
import org.leadline.service.tunings.Continuation;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningEvaluation;
import org.leadline.service.tunings.TuningFilter;
import org.leadline.service.tunings.TuningKind;
import org.leadline.service.tunings.TuningRequest;
import org.leadline.service.tunings.TuningStatus;
import org.leadline.service.tunings.TuningSubmissions;
import org.leadline.service.tunings.Tunings;

@Path("/v1")
@Tag(name = "Tunings")
@Consumes(MediaType.APPLICATION_JSON)
public class TuningResource {
    private final Caller caller;
    private final Tunings tunings;
    private final TuningSubmissions submissions;

    public record Note(String note) {}

    TuningResource(Caller caller, Tunings tunings, TuningSubmissions submissions) {
        this.caller = caller;
        this.tunings = tunings;
        this.submissions = submissions;
    }

    @POST
    @Path("/tunings")
    @ResponseStatus(201)
    @Operation(summary = "Start a self-contained tuning, by default in your project of the study's name")
    public TuningEntry submitFile(
            @RestQuery @Nullable Long project, @RestHeader("Idempotency-Key") @Nullable String key, JsonNode tuning) {
        return submissions.submitFile(caller.user(), project, tuning, key);
    }

    @POST
    @Path("/projects/{id}/tunings")
    @ResponseStatus(201)
    @Operation(summary = "Tune versions from the project's library")
    public TuningEntry submit(@RestPath long id, TuningRequest request) {
        return submissions.submit(caller.user(), id, request);
    }

    @GET
    @Path("/projects/{id}/tunings")
    @Operation(summary = "List a project's tunings, newest first")
    public List<TuningEntry> list(
            @RestPath long id,
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String author) {
        return tunings.list(
                caller.user(),
                id,
                new TuningFilter(
                        search,
                        choice("status", status, TuningStatus.values()),
                        choice("kind", kind, TuningKind.values()),
                        author));
    }

    @GET
    @Path("/tunings/{id}")
    @Operation(summary = "Read a tuning's status and answers")
    public TuningEntry get(@RestPath long id) {
        return tunings.get(caller.user(), id);
    }

    @GET
    @Path("/tunings/{id}/evaluations")
    @Operation(summary = "List the finished evaluations, with all of their metrics")
    public List<TuningEvaluation> evaluations(@RestPath long id) {
        return tunings.evaluations(caller.user(), id);
    }

    @GET
    @Path("/tunings/{id}/inputs")
    @Operation(summary = "List the library versions that a tuning pins")
    public List<RunInput> inputs(@RestPath long id) {
        return tunings.inputs(caller.user(), id);
    }

    @GET
    @Path("/tunings/{id}/definition")
    @Operation(summary = "The self-contained tuning")
    public JsonNode definition(@RestPath long id) {
        return tunings.definition(caller.user(), id);
    }

    @GET
    @Path("/tunings/{id}/files")
    @Operation(summary = "List the files of a tuning whose search has come to its end")
    public List<String> files(@RestPath long id) {
        return tunings.fileNames(caller.user(), id);
    }

    @GET
    @Path("/tunings/{id}/files/{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download one of those files")
    public Response file(@RestPath long id, @RestPath String name) {
        return ResultResource.attachment("tuning-" + id + "-" + name, tunings.file(caller.user(), id, name));
    }

    @PUT
    @Path("/tunings/{id}/note")
    @Operation(summary = "Replace a tuning's note")
    public TuningEntry annotate(@RestPath long id, Note note) {
        return tunings.annotate(caller.user(), id, TextChecks.required("note", note.note()));
    }

    @POST
    @Path("/tunings/{id}/cancel")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Cancel a tuning, unless it has ended")
    public TuningEntry cancel(@RestPath long id) {
        return tunings.cancel(caller.user(), id);
    }

    @POST
    @Path("/tunings/{id}/continue")
    @ResponseStatus(201)
    @Operation(summary = "Start a new tuning with a larger budget or other ranges, reusing evaluations")
    public TuningEntry continueWith(@RestPath long id, Continuation changes) {
        return submissions.continueWith(caller.user(), id, changes);
    }

    @POST
    @Path("/tunings/{id}/repeat")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Operation(summary = "Start the same search on the latest versions of its OMs and sets")
    public TuningEntry repeat(@RestPath long id) {
        return submissions.repeat(caller.user(), id);
    }

    private static <E extends Enum<E>> @Nullable E choice(String path, @Nullable String key, E[] choices) {
        return key == null
                ? null
                : Stream.of(choices)
                        .filter(choice -> choice.name().equalsIgnoreCase(key))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(path, "must be one of " + JsonText.tree(choices)));
    }
}
