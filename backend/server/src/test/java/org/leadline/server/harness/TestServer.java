package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedBroker;
import org.leadline.server.embedded.EmbeddedDatabase;

/** The packaged server on a free loopback port, with its own embedded database and broker. */
public final class TestServer implements AutoCloseable {
    public static final String PASSWORD = "a password for tests";
    public static final String TOKEN = "a-token-for-tests";

    private static final Pattern READY = Pattern.compile("Leadline is ready at (http://[^/]+:(\\d+))/");

    private final Path dataDir;
    private final Map<String, String> environment;
    private LeadlineProcess process;
    private String url;
    private String port = "0";

    private TestServer(Path dataDir, Map<String, String> environment, String... flags) {
        this.dataDir = LeadlineProcess.withUnpackedDatabase(dataDir);
        this.environment = environment;
        start(flags);
    }

    /** A server with the account {@code admin}, its {@link #PASSWORD} and its {@link #TOKEN}. */
    public static TestServer withAdmin(Path dataDir, String... flags) {
        return new TestServer(
                dataDir, Map.of("LEADLINE_ADMIN_PASSWORD", PASSWORD, "LEADLINE_ADMIN_TOKEN", TOKEN), flags);
    }

    /** A server as a new user meets it, with no account. */
    public static TestServer fresh(Path dataDir, String... flags) {
        return new TestServer(dataDir, Map.of(), flags);
    }

    /** A server with those environment variables and no others of Leadline's. */
    public static TestServer with(Map<String, String> environment, Path dataDir, String... flags) {
        return new TestServer(dataDir, environment, flags);
    }

    /** Starts the server again after {@link #close()} or a kill, on the same port and data. */
    public void start(String... flags) {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", port, "--data-dir", dataDir.toString()));
        arguments.addAll(List.of(flags));
        process = LeadlineProcess.server(environment, arguments).awaitOutput("Leadline is ready at");
        Matcher ready = READY.matcher(process.output());
        assertThat(ready.find()).as(process.output()).isTrue();
        url = ready.group(1);
        port = ready.group(2);
    }

    /** Starts a worker process with one thread that joins this server. */
    public LeadlineProcess startWorker() {
        return LeadlineProcess.server(Map.of(), List.of("worker", "--data-dir", dataDir.toString(), "--threads", "1"));
    }

    /** Starts another web node, whose environment names this server's database and broker. */
    public TestServer secondNode(Path ownDataDir, String... flags) throws IOException {
        DataDirectory shared = DataDirectory.join(dataDir);
        DatabaseAddress database = EmbeddedDatabase.addressIn(shared);
        Map<String, String> variables = new HashMap<>(Map.of(
                "LEADLINE_DATABASE_URL", database.url(),
                "LEADLINE_DATABASE_USER", database.user(),
                "LEADLINE_DATABASE_PASSWORD", database.password()));
        EmbeddedBroker.addressIn(shared)
                .connection()
                .forEach((key, value) -> variables.put(
                        "LEADLINE_KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return new TestServer(ownDataDir, variables, flags);
    }

    /** The address, without a slash at its end. */
    public String url() {
        return url;
    }

    /** The link that the server printed, which on a fresh server creates the first account. */
    public String printedLink() {
        return process.output().replaceFirst("(?s).*Leadline is ready at (\\S+).*", "$1");
    }

    public Path dataDir() {
        return dataDir;
    }

    public LeadlineProcess process() {
        return process;
    }

    /** The REST API, as {@code admin}. */
    public ApiClient api() {
        return new ApiClient(url, TOKEN);
    }

    @Override
    public void close() {
        process.close();
    }
}
