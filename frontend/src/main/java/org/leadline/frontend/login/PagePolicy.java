package org.leadline.frontend.login;

import com.vaadin.flow.server.ServiceInitEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.leadline.service.security.BrowserGuard;
import org.leadline.service.support.Secrets;

/** Lets the scripts that Vaadin writes into the page run, by a nonce, and no other inline script. */
@ApplicationScoped
public class PagePolicy {
    void register(@Observes ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(page -> {
            String nonce = Secrets.generate();
            page.getDocument().getElementsByTag("script").attr("nonce", nonce);
            // Vaadin's client builds functions from what the server sends, which takes 'unsafe-eval'.
            page.getVaadinResponse()
                    .setHeader(
                            BrowserGuard.POLICY_HEADER,
                            BrowserGuard.policy("'self' 'unsafe-eval' 'nonce-" + nonce + "'"));
        });
    }
}
