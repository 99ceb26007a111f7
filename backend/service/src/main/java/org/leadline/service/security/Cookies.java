package org.leadline.service.security;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** The cookies of signing in. {@link BrowserGuard} gives them their flags. */
final class Cookies {
    private Cookies() {}

    static Optional<String> read(RoutingContext context, String name) {
        return Optional.ofNullable(context.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    /** Sets a cookie that lasts until the browser is closed. The value must need no quoting. */
    static void set(RoutingContext context, String name, String value) {
        context.response().headers().add("Set-Cookie", name + "=" + value + "; Path=/");
    }

    /** Reads a cookie that is good for one use. */
    static Optional<String> take(RoutingContext context, String name) {
        Optional<String> value = read(context, name);
        value.ifPresent(present -> context.response().headers().add("Set-Cookie", name + "=; Path=/; Max-Age=0"));
        return value;
    }
}
