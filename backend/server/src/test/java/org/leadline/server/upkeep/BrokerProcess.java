package org.leadline.server.upkeep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.EmbeddedBroker;

/** A broker in a process of its own, behind TLS and SASL, with a lock so short that a test's job can outlast it. */
public final class BrokerProcess {
    static final Duration LOCK = Duration.ofSeconds(2);
    static final String STORE_PASSWORD = "for-tests";

    private BrokerProcess() {}

    /** The arguments are the data folder and the key store. */
    public static void main(String[] args) throws Exception {
        EmbeddedBroker.start(
                DataDirectory.claim(Path.of(args[0])),
                LOCK,
                Map.of(
                        "listener.security.protocol.map",
                        "BROKER:SASL_SSL,CONTROLLER:SASL_PLAINTEXT",
                        "ssl.keystore.location",
                        args[1],
                        "ssl.keystore.password",
                        STORE_PASSWORD,
                        "ssl.truststore.location",
                        args[1],
                        "ssl.truststore.password",
                        STORE_PASSWORD));
        System.out.println("The broker is ready");
        Thread.currentThread().join();
    }
}
