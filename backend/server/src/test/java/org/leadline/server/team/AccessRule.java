package org.leadline.server.team;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.leadline.server.harness.LeadlineProcess;

/** A line of {@code access.txt}. */
record AccessRule(String method, String path, Standing least, String body) {
    /** What a caller is, in relation to the project. Each includes those before it. */
    enum Standing {
        ANYONE,
        ACCOUNT,
        VIEWER,
        EDITOR,
        OWNER,
        ADMINISTRATOR
    }

    static List<AccessRule> all() throws IOException {
        return Files.readAllLines(LeadlineProcess.ROOT.resolve("backend/server/src/test/resources/access.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", 4))
                .map(cells -> new AccessRule(
                        cells[0],
                        cells[1],
                        Standing.valueOf(cells[2].toUpperCase(Locale.ROOT)),
                        cells.length > 3 ? cells[3] : null))
                .toList();
    }

    /** The method and the path, with a star for each parameter. */
    String route() {
        return method + " " + path.replaceFirst("\\?.*", "").replaceAll("<[^>]+>", "*");
    }

    boolean isView() {
        return method.equals("VIEW");
    }

    boolean allows(Standing caller) {
        return caller.compareTo(least) >= 0;
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
