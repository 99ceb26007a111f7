package org.leadline.service.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leadline.service.accounts.LoginThrottle;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.Passwords;
import org.leadline.service.accounts.User;
import org.leadline.service.support.RefusedException;

/** Takes the sign-in form, and ends any way of signing in with a new login and the page that was asked for. */
@ApplicationScoped
public class SignIn {
    public static final String FORM_ACTION = "j_security_check";

    /** Holds the page to open afterwards, URL-encoded and without its leading slash. */
    public static final String RETURN_COOKIE = "leadline-return";

    private static final int LARGEST_FORM = 4096;

    /** What a browser could take for another site starts with a slash or a backslash, or holds blanks. */
    private static final Pattern OWN_PAGE = Pattern.compile("(?!/)[!-~&&[^\\\\]]*");

    private final Passwords passwords;
    private final Logins logins;

    SignIn(Passwords passwords, Logins logins) {
        this.passwords = passwords;
        this.logins = logins;
    }

    void register(@Observes Router router) {
        router.post("/" + FORM_ACTION)
                .handler(BodyHandler.create(false).setBodyLimit(LARGEST_FORM))
                .blockingHandler(this::takeForm, false);
    }

    /** A browser has one login, so an earlier one ends. */
    void admit(RoutingContext context, User user) {
        Cookies.read(context, LoginAuthentication.COOKIE)
                .flatMap(logins::resume)
                .ifPresent(logins::end);
        Cookies.set(context, LoginAuthentication.COOKIE, logins.begin(user, address(context)));
        redirect(
                context,
                "/"
                        + Cookies.take(context, RETURN_COOKIE)
                                .flatMap(SignIn::ownPage)
                                .orElse(""));
    }

    static void redirect(RoutingContext context, String location) {
        context.response()
                .setStatusCode(302)
                .putHeader("Location", location)
                .putHeader("Cache-Control", "no-store")
                .end();
    }

    private void takeForm(RoutingContext context) {
        MultiMap form = context.request().formAttributes();
        Optional<User> user;
        try {
            user = passwords.check(
                    Objects.toString(form.get("username"), ""),
                    Objects.toString(form.get("password"), ""),
                    address(context));
        } catch (RefusedException throttled) {
            context.response()
                    .setStatusCode(429)
                    .putHeader("Retry-After", Long.toString(LoginThrottle.WINDOW.toSeconds()))
                    .putHeader("Refresh", "0; url=/login?error=throttled")
                    .putHeader("Content-Type", "text/plain;charset=utf-8")
                    .end(throttled.getMessage());
            return;
        }
        user.ifPresentOrElse(known -> admit(context, known), () -> redirect(context, "/login?error"));
    }

    private static Optional<String> ownPage(String encoded) {
        try {
            return Optional.of(URLDecoder.decode(encoded, UTF_8)).filter(OWN_PAGE.asMatchPredicate());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static String address(RoutingContext context) {
        var remote = context.request().remoteAddress();
        return Objects.requireNonNullElse(remote.hostAddress(), remote.host());
    }
}
