package org.leadline.service.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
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
import org.leadline.service.audit.Topic;
import org.leadline.service.team.Comments;
import org.leadline.service.team.GuestLinks;
import org.leadline.service.team.Shortlist;

@Path("/v1")
@Tag(name = "Working together")
@Consumes(MediaType.APPLICATION_JSON)
public class TeamResource {
    private final Caller caller;
    private final Comments comments;
    private final Shortlist shortlist;
    private final GuestLinks links;

    public record NewComment(String text, @Nullable Long replyTo) {}

    public record NewCandidate(Long versionId, @Nullable String note) {}

    public record NewLink(String name, @Nullable Integer days) {}

    TeamResource(Caller caller, Comments comments, Shortlist shortlist, GuestLinks links) {
        this.caller = caller;
        this.comments = comments;
        this.shortlist = shortlist;
        this.links = links;
    }

    @GET
    @Path("/items/{id}/comments")
    @Operation(summary = "List the comments on an OM, MP or other item, oldest first")
    public List<Comments.Comment> commentsOnItem(@RestPath long id) {
        return comments.list(caller.user(), Topic.ITEM, id);
    }

    @POST
    @Path("/items/{id}/comments")
    @ResponseStatus(201)
    @Operation(summary = "Comment on an OM, MP or other item")
    public Comments.Comment commentOnItem(@RestPath long id, NewComment comment) {
        return comments.add(caller.user(), Topic.ITEM, id, comment.text(), comment.replyTo());
    }

    @GET
    @Path("/runs/{id}/comments")
    @Operation(summary = "List the comments on a run, oldest first")
    public List<Comments.Comment> commentsOnRun(@RestPath long id) {
        return comments.list(caller.user(), Topic.RUN, id);
    }

    @POST
    @Path("/runs/{id}/comments")
    @ResponseStatus(201)
    @Operation(summary = "Comment on a run")
    public Comments.Comment commentOnRun(@RestPath long id, NewComment comment) {
        return comments.add(caller.user(), Topic.RUN, id, comment.text(), comment.replyTo());
    }

    @GET
    @Path("/tunings/{id}/comments")
    @Operation(summary = "List the comments on a tuning, oldest first")
    public List<Comments.Comment> commentsOnTuning(@RestPath long id) {
        return comments.list(caller.user(), Topic.TUNING, id);
    }

    @POST
    @Path("/tunings/{id}/comments")
    @ResponseStatus(201)
    @Operation(summary = "Comment on a tuning")
    public Comments.Comment commentOnTuning(@RestPath long id, NewComment comment) {
        return comments.add(caller.user(), Topic.TUNING, id, comment.text(), comment.replyTo());
    }

    @DELETE
    @Path("/comments/{id}")
    @Operation(summary = "Hide a comment (its author and owners only)")
    public void deleteComment(@RestPath long id) {
        comments.setDeleted(caller.user(), id, true);
    }

    @POST
    @Path("/comments/{id}/restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Show a hidden comment again (its author and owners only)")
    public Comments.Comment restoreComment(@RestPath long id) {
        return comments.setDeleted(caller.user(), id, false);
    }

    @GET
    @Path("/projects/{id}/shortlist")
    @Operation(summary = "List a project's candidate MPs")
    public List<Shortlist.Candidate> shortlist(@RestPath long id) {
        return shortlist.list(caller.user(), id);
    }

    @POST
    @Path("/projects/{id}/shortlist")
    @Operation(summary = "Put a version of an MP on the shortlist, in place of any other version of it")
    public List<Shortlist.Candidate> putForward(@RestPath long id, NewCandidate candidate) {
        return shortlist.put(caller.user(), id, candidate.versionId(), candidate.note());
    }

    @DELETE
    @Path("/projects/{id}/shortlist/{itemId}")
    @Operation(summary = "Take an MP off the shortlist")
    public void takeOff(@RestPath long id, @RestPath long itemId) {
        shortlist.remove(caller.user(), id, itemId);
    }

    @GET
    @Path("/runs/{id}/links")
    @Operation(summary = "List the guest links to a run that still work (owners only)")
    public List<GuestLinks.GuestLink> links(@RestPath long id) {
        return links.list(caller.user(), id);
    }

    @POST
    @Path("/runs/{id}/links")
    @ResponseStatus(201)
    @Operation(summary = "Create a read-only link to a run's dashboard; it is shown only now (owners only)")
    public GuestLinks.IssuedLink share(@RestPath long id, NewLink link) {
        return links.create(caller.user(), id, link.name(), link.days());
    }

    @DELETE
    @Path("/runs/{id}/links/{linkId}")
    @Operation(summary = "Revoke a guest link (owners only)")
    public void revokeLink(@RestPath long id, @RestPath long linkId) {
        links.revoke(caller.user(), id, linkId);
    }
}
