package org.leadline.service.security;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leadline.service.support.LeadlineConfig;
import org.leadline.service.support.ProblemDetails;

/**
 * What every request passes first. It refuses changes that another site makes a browser send, and gives every response
 * its security headers and every cookie its flags.
 */
@ApplicationScoped
public class BrowserGuard {
    public static final String POLICY_HEADER = "Content-Security-Policy";

    /** Ahead of Quarkus's authentication. */
    private static final int PRIORITY = 1000;

    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private static final Map<String, String> HEADERS = Map.of(
            POLICY_HEADER,
            policy("'self'"),
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "SAMEORIGIN",
            // Invitations and guest links hold their secret in the address.
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Permissions-Policy",
            "camera=(), microphone=(), geolocation=()");

    private final Optional<URI> publicUrl;

    BrowserGuard(LeadlineConfig config) {
        publicUrl = config.publicUrl();
    }

    /** The content security policy, with those sources of scripts. Exported charts are blob: and data: images. */
    public static String policy(String scripts) {
        return "default-src 'self'; script-src " + scripts + "; style-src 'self' 'unsafe-inline';"
                + " img-src 'self' data: blob:; font-src 'self' data:; connect-src 'self' data: blob:;"
                + " object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'self'";
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, PRIORITY);
    }

    /** The server's address as the browser has it, without a slash at its end. */
    String origin(HttpServerRequest request) {
        return publicUrl
                .map(url -> url.getScheme() + "://" + url.getRawAuthority())
                .orElseGet(() -> (overTls(request) ? "https://" : "http://") + request.authority());
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.addHeadersEndHandler(end -> finish(context));
        if (SAFE.contains(request.method()) || !fromAnotherSite(request)) {
            context.next();
            return;
        }
        ProblemDetails.end(
                context.response(),
                403,
                "This request came from another site. Behind a proxy, set LEADLINE_PUBLIC_URL.");
    }

    /** Browsers send one of these headers with every change, and pages cannot forge them. Scripts send neither. */
    private boolean fromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String from = request.getHeader("Origin");
        return from != null
                && !from.equalsIgnoreCase(origin(request))
                && !from.replaceFirst("^https?://", "").equalsIgnoreCase(String.valueOf(request.authority()));
    }

    private void finish(RoutingContext context) {
        MultiMap headers = context.response().headers();
        boolean tls = overTls(context.request());
        HEADERS.forEach((name, value) -> {
            if (!headers.contains(name)) {
                headers.set(name, value);
            }
        });
        if (tls) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        if (context.normalizedPath().startsWith("/api") && !headers.contains("Cache-Control")) {
            headers.set("Cache-Control", "no-store");
        }
        List<String> cookies = headers.getAll("Set-Cookie").stream()
                .map(cookie -> flagged(cookie, tls))
                .toList();
        headers.remove("Set-Cookie").add("Set-Cookie", cookies);
    }

    /** The forwarded header needs no trust: believing it only makes the answer to its sender stricter. */
    private boolean overTls(HttpServerRequest request) {
        return request.isSSL()
                || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"))
                || publicUrl.filter(url -> "https".equals(url.getScheme())).isPresent();
    }

    private static String flagged(String cookie, boolean tls) {
        return cookie.replaceAll("(?i);\\s*(HttpOnly|Secure|SameSite=\\w+)(?=;|$)", "") + "; HttpOnly; SameSite=Lax"
                + (tls ? "; Secure" : "");
    }
}
