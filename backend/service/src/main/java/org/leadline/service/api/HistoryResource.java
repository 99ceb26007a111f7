package org.leadline.service.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.leadline.service.history.Difference;
import org.leadline.service.history.Versions;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.team.Activity;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.Tunings;

@Path("/v1")
@Tag(name = "History")
public class HistoryResource {
    private final Caller caller;
    private final Versions versions;
    private final Activity activity;
    private final Runs runs;
    private final Tunings tunings;

    /** What was deleted and can be restored. */
    public record Trash(List<Run> runs, List<TuningEntry> tunings) {}

    HistoryResource(Caller caller, Versions versions, Activity activity, Runs runs, Tunings tunings) {
        this.caller = caller;
        this.versions = versions;
        this.activity = activity;
        this.runs = runs;
        this.tunings = tunings;
    }

    @GET
    @Path("/items/{id}/versions/{number}/differences")
    @Operation(summary = "What a version changed, since the one before it or the one with the number from")
    public List<Difference> differences(@RestPath long id, @RestPath int number, @RestQuery @Nullable Integer from) {
        return versions.differences(
                caller.user(), id, Objects.requireNonNullElse(from, Math.max(1, number - 1)), number);
    }

    @POST
    @Path("/items/{id}/versions/{number}/restore")
    @ResponseStatus(201)
    @Operation(summary = "Save an earlier version again as the latest")
    public LibraryVersion restoreVersion(@RestPath long id, @RestPath int number) {
        return versions.restore(caller.user(), id, number);
    }

    @GET
    @Path("/projects/{id}/activity")
    @Operation(summary = "The latest 100 entries of a project's audit trail, or those before the entry with that id")
    public List<Activity.Entry> activity(@RestPath long id, @RestQuery @Nullable Long before) {
        return activity.ofProject(caller.user(), id, before);
    }

    @GET
    @Path("/activity")
    @Operation(summary = "The same for accounts, tokens and sign-ins (administrators only)")
    public List<Activity.Entry> serverActivity(@RestQuery @Nullable Long before) {
        return activity.ofServer(caller.user(), before);
    }

    @GET
    @Path("/projects/{id}/trash")
    @Operation(summary = "List a project's deleted runs and tunings")
    public Trash trash(@RestPath long id) {
        return new Trash(runs.list(caller.user(), id, true), tunings.list(caller.user(), id, true));
    }

    @DELETE
    @Path("/runs/{id}")
    @Operation(summary = "Move a run that has ended to the trash")
    public void deleteRun(@RestPath long id) {
        runs.setDeleted(caller.user(), id, true);
    }

    @POST
    @Path("/runs/{id}/restore")
    @Operation(summary = "Bring a run back from the trash")
    public Run restoreRun(@RestPath long id) {
        return runs.setDeleted(caller.user(), id, false);
    }

    @DELETE
    @Path("/tunings/{id}")
    @Operation(summary = "Move a tuning that has ended to the trash")
    public void deleteTuning(@RestPath long id) {
        tunings.setDeleted(caller.user(), id, true);
    }

    @POST
    @Path("/tunings/{id}/restore")
    @Operation(summary = "Bring a tuning back from the trash")
    public TuningEntry restoreTuning(@RestPath long id) {
        return tunings.setDeleted(caller.user(), id, false);
    }
}
