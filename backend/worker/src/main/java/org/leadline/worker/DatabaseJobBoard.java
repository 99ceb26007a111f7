package org.leadline.worker;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.worker.messaging.JobMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A worker's one connection to PostgreSQL, opened again after any failure. */
final class DatabaseJobBoard implements JobBoard, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseJobBoard.class);

    private final DataSource database;
    private final UUID workerId = UUID.randomUUID();
    private @Nullable Connection connection;

    DatabaseJobBoard(DataSource database) {
        this.database = database;
    }

    @Override
    public synchronized boolean hold(JobMessage job) throws SQLException {
        String hold = """
                update job set worker_id = ?, due_at = now() + interval '20 seconds'
                where id = ? and attempt = ? and study_hash = ? and state = 'DISPATCHED'
                returning 'held'""";
        return query(hold, workerId, job.jobId(), job.attempt(), job.studyHash())
                .isPresent();
    }

    @Override
    public synchronized Optional<String> study(String hash) throws SQLException {
        return query("select source from study where content_hash = ?", hash);
    }

    @Override
    public synchronized boolean hasUntakenJob() throws SQLException {
        String untaken = """
                select 'untaken' from job j join work w on w.id = j.work_id
                where state = 'DISPATCHED' and worker_id is null and dispatched_at < now() - interval '5 seconds'
                  and engine_version = ? limit 1""";
        return query(untaken, Engine.VERSION).isPresent();
    }

    /** Tells the dispatcher that this worker is alive, and how many jobs it can do at once. */
    synchronized void announce(String name, int threads) throws SQLException {
        String announce = """
                insert into worker (id, name, threads, engine_version, seen_at) values (?, ?, ?, ?, now())
                on conflict (id) do update set seen_at = now()
                returning name""";
        query(announce, workerId, name, threads, Engine.VERSION);
    }

    @Override
    public synchronized void close() {
        try {
            query("delete from worker where id = ? returning name", workerId);
        } catch (SQLException e) {
            LOG.debug("Could not sign off; the entry will expire", e);
        }
        disconnect();
    }

    /** The first column of the first row. */
    private Optional<String> query(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connected().prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? Optional.of(rows.getString(1)) : Optional.empty();
            }
        } catch (SQLException e) {
            disconnect();
            throw e;
        }
    }

    private Connection connected() throws SQLException {
        if (connection == null) {
            connection = database.getConnection();
            try (Statement statement = connection.createStatement()) {
                // Losing a sign of life in a crash costs at most a repeated job.
                statement.execute("set synchronous_commit = off");
            }
        }
        return connection;
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.debug("Could not close the connection", e);
        }
        connection = null;
    }
}
