package org.leadline.frontend.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.http.Cookie;
import java.net.URLEncoder;
import java.util.Optional;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.security.Identities;
import org.leadline.service.security.LoginAuthentication;
import org.leadline.service.security.SignIn;
import org.leadline.service.support.RefusedException;

/** The signed-in user. Push threads have no request: call {@link #get()} when the view is built and keep the result. */
@ApplicationScoped
public class CurrentUser {
    private final Logins logins;

    CurrentUser(Logins logins) {
        this.logins = logins;
    }

    public Optional<User> find() {
        return Optional.ofNullable(VaadinRequest.getCurrent())
                .flatMap(request -> Identities.userOf(request.getUserPrincipal()));
    }

    public User get() {
        return find().orElseThrow(() -> RefusedException.forbidden("Sign in first."));
    }

    public void signOut() {
        find().ifPresent(logins::end);
        var cookie = new Cookie(LoginAuthentication.COOKIE, "");
        cookie.setPath("/");
        cookie.setMaxAge(0);
        VaadinResponse.getCurrent().addCookie(cookie);
        UI.getCurrent().getPage().setLocation("login");
        VaadinSession.getCurrent().close();
    }

    /** Names the page that the next sign-in of this browser leads to. */
    public static void returnTo(String page) {
        var cookie = new Cookie(SignIn.RETURN_COOKIE, URLEncoder.encode(page, UTF_8));
        cookie.setPath("/");
        VaadinResponse.getCurrent().addCookie(cookie);
    }
}
