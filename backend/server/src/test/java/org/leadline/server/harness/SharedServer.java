package org.leadline.server.harness;

import java.io.File;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.assertj.core.util.Files;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;

/**
 * One server and one browser for every test that needs neither to be fresh. Each test works in a project of its own.
 * The tests of a JVM run one at a time, so one may kill the server if it starts it again.
 */
public final class SharedServer {
    private static TestServer server;
    private static Chromium browser;

    private SharedServer() {}

    public static synchronized TestServer server() {
        if (server == null) {
            File data = Files.newTemporaryFolder();
            server = TestServer.withAdmin(data.toPath(), "--workers", "2");
            atExit(() -> {
                server.close();
                Files.delete(data);
            });
        }
        return server;
    }

    /** The address, without a slash at its end. */
    public static String url() {
        return server().url();
    }

    /** The REST API, as {@code admin}. */
    public static ApiClient api() {
        return new ApiClient(url(), TestServer.TOKEN);
    }

    /** A connection to its database, for the caller to close. */
    public static Connection database() throws IOException, SQLException {
        DatabaseAddress address = EmbeddedDatabase.addressIn(DataDirectory.join(server().dataDir()));
        return DriverManager.getConnection(address.url(), address.user(), address.password());
    }

    /** Skips the calling test when there is no browser. Do not close it. */
    public static synchronized Chromium browser() {
        if (browser == null) {
            browser = new Chromium();
            atExit(browser::close);
        }
        return browser;
    }

    /** A visitor who is signed in as {@code admin} and has opened no page yet, for the caller to close. */
    public static Visitor admin() {
        return new Visitor(browser()).signedIn(url(), "admin");
    }

    /** The id of a new, empty project. */
    public static long newProject(String name) {
        return api().post("/projects", Map.of("name", name)).required("id").asLong();
    }

    private static void atExit(Runnable action) {
        Runtime.getRuntime().addShutdownHook(new Thread(action));
    }
}
