package org.leadline.service.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.leadline.service.projects.Invitations;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Members;
import org.leadline.service.support.TextChecks;

@Path("/v1")
@Tag(name = "Members")
@Consumes(MediaType.APPLICATION_JSON)
public class MemberResource {
    private final Caller caller;
    private final Members members;
    private final Invitations invitations;

    public record Membership(MemberRole role) {}

    public record NewInvitation(
            String name, MemberRole role, @Nullable Integer days) {}

    public record Acceptance(String secret) {}

    MemberResource(Caller caller, Members members, Invitations invitations) {
        this.caller = caller;
        this.members = members;
        this.invitations = invitations;
    }

    @GET
    @Path("/projects/{id}/members")
    @Operation(summary = "List a project's members")
    public List<Members.Member> members(@RestPath long id) {
        return members.list(caller.user(), id);
    }

    @PUT
    @Path("/projects/{id}/members/{username}")
    @Operation(summary = "Add an account to a project, or change its role (owners only)")
    public Members.Member put(@RestPath long id, @RestPath String username, Membership membership) {
        return members.put(caller.user(), id, username, membership.role());
    }

    @DELETE
    @Path("/projects/{id}/members/{username}")
    @Operation(summary = "Leave a project, or remove a member (owners only)")
    public void remove(@RestPath long id, @RestPath String username) {
        members.remove(caller.user(), id, username);
    }

    @GET
    @Path("/projects/{id}/invitations")
    @Operation(summary = "List the invitations that still work (owners only)")
    public List<Invitations.Invitation> invitations(@RestPath long id) {
        return invitations.list(caller.user(), id);
    }

    @POST
    @Path("/projects/{id}/invitations")
    @ResponseStatus(201)
    @Operation(summary = "Create an invitation; its link is shown only now (owners only)")
    public Invitations.IssuedInvitation invite(@RestPath long id, NewInvitation invitation) {
        return invitations.create(
                caller.user(),
                id,
                invitation.name(),
                invitation.role(),
                Objects.requireNonNullElse(invitation.days(), Invitations.USUAL_DAYS));
    }

    @DELETE
    @Path("/invitations/{id}")
    @Operation(summary = "Revoke an invitation (owners only)")
    public void revoke(@RestPath long id) {
        invitations.revoke(caller.user(), id);
    }

    @POST
    @Path("/invitations/accept")
    @Operation(summary = "Join a project; the secret is the last part of the invitation's link")
    public Invitations.Invitation accept(Acceptance acceptance) {
        return invitations.accept(caller.user(), TextChecks.required("secret", acceptance.secret()));
    }
}
