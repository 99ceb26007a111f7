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
import org.leadline.service.accounts.Account;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.ApiToken;
import org.leadline.service.accounts.ApiTokens;
import org.leadline.service.accounts.IssuedToken;
import org.leadline.service.accounts.Passwords;
import org.leadline.service.accounts.User;

@Path("/v1")
@Tag(name = "Accounts")
@Consumes(MediaType.APPLICATION_JSON)
public class AccountResource {
    private final Caller caller;
    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Passwords passwords;

    public record NewAccount(
            String username, String password, @Nullable Boolean administrator) {}

    public record NewToken(String name) {}

    public record AccountChange(
            @Nullable Boolean administrator, @Nullable Boolean disabled) {}

    public record PasswordChange(String currentPassword, String newPassword) {}

    public record PasswordReset(String password) {}

    AccountResource(Caller caller, Accounts accounts, ApiTokens tokens, Passwords passwords) {
        this.passwords = passwords;
        this.caller = caller;
        this.accounts = accounts;
        this.tokens = tokens;
    }

    @GET
    @Path("/me")
    @Operation(summary = "The account that is calling")
    public User me() {
        return caller.user();
    }

    @GET
    @Path("/accounts")
    @Operation(summary = "List accounts (administrators only)")
    public List<Account> accounts() {
        return accounts.list(caller.user());
    }

    @POST
    @Path("/accounts")
    @ResponseStatus(201)
    @Operation(summary = "Add an account (administrators only)")
    public User addAccount(NewAccount account) {
        return accounts.add(
                caller.user(),
                account.username(),
                account.password(),
                Objects.requireNonNullElse(account.administrator(), false));
    }

    @PUT
    @Path("/accounts/{id}")
    @Operation(summary = "Disable or enable an account, or set whether it administers (administrators only)")
    public Account changeAccount(@RestPath long id, AccountChange change) {
        return accounts.change(caller.user(), id, change.administrator(), change.disabled());
    }

    @PUT
    @Path("/accounts/{id}/password")
    @Operation(summary = "Reset another account's password, which ends its logins (administrators only)")
    public void resetPassword(@RestPath long id, PasswordReset reset) {
        passwords.reset(caller.user(), id, reset.password());
    }

    @PUT
    @Path("/me/password")
    @Operation(summary = "Change your password, which ends your logins")
    public void changePassword(PasswordChange change) {
        passwords.change(caller.user(), change.currentPassword(), change.newPassword());
    }

    @GET
    @Path("/tokens")
    @Operation(summary = "List your API tokens")
    public List<ApiToken> tokens() {
        return tokens.list(caller.user());
    }

    @POST
    @Path("/tokens")
    @ResponseStatus(201)
    @Operation(summary = "Create an API token; its secret is shown only now")
    public IssuedToken createToken(NewToken token) {
        return tokens.create(caller.user(), token.name());
    }

    @DELETE
    @Path("/tokens/{id}")
    @Operation(summary = "Revoke one of your API tokens")
    public void revokeToken(@RestPath long id) {
        tokens.revoke(caller.user(), id);
    }
}
