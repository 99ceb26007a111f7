package org.leadline.server;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.StartupException;
import org.leadline.worker.messaging.Broker;

/** The external services that environment variables name. */
record Environment(Map<String, String> variables) {
    private static final String KAFKA = "LEADLINE_KAFKA_";

    static Environment current() {
        return new Environment(System.getenv());
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    Optional<DatabaseAddress> database() {
        return get("LEADLINE_DATABASE_URL").map(url -> {
            if (!url.startsWith("jdbc:postgresql:")) {
                throw new StartupException(
                        "LEADLINE_DATABASE_URL must have the form jdbc:postgresql://HOST:PORT/DATABASE.");
            }
            return new DatabaseAddress(
                    url,
                    get("LEADLINE_DATABASE_USER").orElse("leadline"),
                    get("LEADLINE_DATABASE_PASSWORD").orElse(""));
        });
    }

    /** {@code LEADLINE_KAFKA_SASL_MECHANISM} sets the client property {@code sasl.mechanism}, and so on. */
    Optional<Broker> broker() {
        return get(KAFKA + "BOOTSTRAP_SERVERS")
                .map(servers -> new Broker(variables.entrySet().stream()
                        .filter(variable -> variable.getKey().startsWith(KAFKA)
                                && !variable.getValue().isBlank())
                        .collect(Collectors.toMap(
                                variable -> variable.getKey()
                                        .substring(KAFKA.length())
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '.'),
                                Map.Entry::getValue))));
    }

    /** Refuses settings that would only fail once somebody tries to sign in. */
    void checkSignIn() {
        if (get("LEADLINE_PUBLIC_URL")
                .filter(url -> !url.matches("https?://[\\w.:\\[\\]-]+/?"))
                .isPresent()) {
            throw new StartupException("LEADLINE_PUBLIC_URL must have the form https://HOST or https://HOST:PORT.");
        }
        List<String> oidc = List.of("LEADLINE_OIDC_ISSUER", "LEADLINE_OIDC_CLIENT_ID", "LEADLINE_OIDC_CLIENT_SECRET");
        List<String> missing = oidc.stream().filter(name -> get(name).isEmpty()).toList();
        if (!missing.isEmpty() && missing.size() < oidc.size()) {
            throw new StartupException("Single sign-on also needs " + String.join(" and ", missing) + ".");
        }
        if (get(oidc.get(0))
                .filter(url -> !url.matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?"))
                .isPresent()) {
            throw new StartupException("LEADLINE_OIDC_ISSUER must start with https://, unless it is on this machine.");
        }
    }
}
