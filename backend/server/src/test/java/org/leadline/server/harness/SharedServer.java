package org.leadline.server.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.assertj.core.util.Files;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;

/**
 * One server and one browser for every test that needs neither to be fresh, nor to stop them. Each test works in a
 * project of its own. Where {@code LEADLINE_TEST_URL} and {@code LEADLINE_TEST_DATA} name a running server and its
 * data folder, that one is used; its {@code admin} needs {@link TestServer#PASSWORD} and {@link TestServer#TOKEN}.
 */
public final class SharedServer {
    private static String url = System.getenv("LEADLINE_TEST_URL");
    private static String dataDir = System.getenv("LEADLINE_TEST_DATA");
    private static Chromium browser;

    private SharedServer() {}

    /** The address, without a slash at its end. */
    public static synchronized String url() {
        if (url == null) {
            File data = Files.newTemporaryFolder();
            TestServer server = TestServer.withAdmin(data.toPath(), "--workers", "2");
            atExit(() -> {
                server.close();
                Files.delete(data);
            });
            url = server.url();
            dataDir = data.getPath();
        }
        return url;
    }

    /** The REST API, as {@code admin}. */
    public static ApiClient api() {
        return new ApiClient(url(), TestServer.TOKEN);
    }

    /** A connection to its database, for the caller to close. */
    public static synchronized Connection database() throws IOException, SQLException {
        url();
        DatabaseAddress address = EmbeddedDatabase.addressIn(DataDirectory.join(Path.of(dataDir)));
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

    /** A visitor who is signed in as {@code admin}, for the caller to close. */
    public static Visitor admin() {
        var visitor = new Visitor(browser());
        visitor.page().navigate(url() + "/login");
        Chromium.signIn(visitor.page(), "admin", TestServer.PASSWORD);
        return visitor;
    }

    /** The id of a new, empty project. */
    public static long newProject(String name) {
        return api().post("/projects", Map.of("name", name)).required("id").asLong();
    }

    private static void atExit(Runnable action) {
        Runtime.getRuntime().addShutdownHook(new Thread(action));
    }
}
