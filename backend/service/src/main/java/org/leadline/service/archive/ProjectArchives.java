package org.leadline.service.archive;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.importing.LimitedStream;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;

/**
 * Moves whole projects between servers. Either way takes one transaction of its own, outside the managed ones, which
 * would time out on a large project.
 */
@ApplicationScoped
public class ProjectArchives {
    /** The largest archive, in bytes. */
    public static final long LARGEST = 4L << 30;

    /** Each holds a connection to the database for as long as it takes. */
    private static final int MOST_EXPORTS = 4;

    private final Semaphore exports = new Semaphore(MOST_EXPORTS, true);
    private final Semaphore imports = new Semaphore(1, true);
    private final DataSource dataSource;
    private final Projects projects;
    private final Access access;
    private final Logins logins;
    private final AuditTrail trail;
    private final Sql sql;

    @FunctionalInterface
    public interface Export {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The new project, and how many of its runs, conditionings and tunings were under way at the export. */
    public record Imported(Project project, int cancelled) {}

    @FunctionalInterface
    private interface Work<T> {
        T in(Connection connection) throws SQLException, IOException;
    }

    ProjectArchives(DataSource dataSource, Projects projects, Access access, Logins logins, AuditTrail trail, Sql sql) {
        this.dataSource = dataSource;
        this.projects = projects;
        this.access = access;
        this.logins = logins;
        this.trail = trail;
        this.sql = sql;
    }

    /** A link to the archive, relative to the application's root, that a signed-in browser can follow. */
    public static String downloadPath(long projectId) {
        return "api/v1/projects/" + projectId + "/archive";
    }

    /** Only an owner may, since the archive also holds what was deleted. */
    public Export export(User user, long projectId) {
        QuarkusTransaction.requiringNew().run(() -> {
            access.require(user, projectId, MemberRole.OWNER);
            requireImportable(projectId);
            trail.record(user.id(), projectId, "exported the project");
        });
        return out -> transaction(exports, "isolation level repeatable read, read only", connection -> {
            ArchiveWriter.write(connection, projectId, out);
            return projectId;
        });
    }

    /** Receives the whole archive in a temporary file first, so that a slow sender holds no connection to the database. */
    public Imported importArchive(User user, InputStream archive) throws IOException {
        logins.requireActive(user);
        Path file = Files.createTempFile("leadline-archive", null);
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                new LimitedStream(archive, LARGEST, ProjectArchives::tooLarge).transferTo(out);
            }
            return importArchive(user, file);
        } catch (InvalidInputException invalid) {
            throw invalid.in("archive");
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** Makes a new project, with the user as its only member, or else stores nothing. */
    public Imported importArchive(User user, Path file) {
        logins.requireActive(user);
        try (ArchiveFile archive = ArchiveFile.open(file)) {
            long[] loaded = transaction(imports, "isolation level read committed", connection -> {
                var loader = new ArchiveLoader(connection, archive, user.id());
                return new long[] {loader.load(), loader.cancelled()};
            });
            return new Imported(projects.get(user, loaded[0]), (int) loaded[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Result blocks are compressed already and are nearly all of a large archive, so their size foretells its. */
    private void requireImportable(long projectId) {
        long bytes = sql.one(
                "select coalesce(sum(octet_length(data)), 0) from result_block join work on work.id = work_id where project_id = ?",
                row -> row.getLong(1),
                projectId);
        if (bytes > 0.9 * LARGEST) {
            throw RefusedException.conflict(
                    "The project's results take " + (bytes >> 20) + " MB, too much for an archive's limit of "
                            + (LARGEST >> 30) + " GB. Move it with a backup of the database.");
        }
    }

    private <T> T transaction(Semaphore turns, String mode, Work<T> work) throws IOException {
        turns.acquireUninterruptibly();
        try (Connection connection = dataSource.getConnection()) {
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                statement.execute("set transaction " + mode);
                T result = work.in(connection);
                connection.commit();
                return result;
            } finally {
                connection.rollback();
                connection.setAutoCommit(true);
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The database failed: " + e.getMessage(), e);
        } finally {
            turns.release();
        }
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("", "is larger than the limit of " + (LARGEST >> 30) + " GB");
    }
}
