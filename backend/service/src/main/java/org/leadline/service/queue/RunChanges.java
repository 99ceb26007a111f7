package org.leadline.service.queue;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.leadline.service.audit.Trail;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.ServiceLoop;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Carries the news that a run or a tuning has changed to every node, by PostgreSQL's NOTIFY, and fires it there as a CDI event. */
@ApplicationScoped
public class RunChanges {
    private static final String CHANNEL = "leadline_runs";
    private static final String TUNING_CHANNEL = "leadline_tunings";
    private static final int WAIT_MS = 500;

    private final Sql sql;
    private final DataSource dataSource;
    private final Event<Changed> changes;
    private final Event<TuningChanged> tuningChanges;
    private final Event<Connected> connections;
    private final Event<Trail.Grown> activity;
    private final ServiceLoop loop = new ServiceLoop("Listening to the database", this::listen);

    public record Changed(long runId) {}

    /** The tuning has changed, or one of the runs that evaluate its candidates. */
    public record TuningChanged(long tuningId) {}

    /** Listening has begun, or begun again: changes before now may have been missed. */
    public record Connected() {}

    RunChanges(
            Sql sql,
            DataSource dataSource,
            Event<Changed> changes,
            Event<TuningChanged> tuningChanges,
            Event<Connected> connections,
            Event<Trail.Grown> activity) {
        this.activity = activity;
        this.tuningChanges = tuningChanges;
        this.sql = sql;
        this.dataSource = dataSource;
        this.changes = changes;
        this.connections = connections;
    }

    /** The news goes out when the current transaction commits, and not otherwise. */
    public void announce(long runId) {
        String notify = """
                select pg_notify(?, id::text), case when tuning_id is not null then pg_notify(?, tuning_id::text) end
                from run where id = ?""";
        sql.list(notify, row -> true, CHANNEL, TUNING_CHANNEL, runId);
    }

    /** As for a run, the news goes out when the current transaction commits. */
    public void announceTuning(long tuningId) {
        sql.list("select pg_notify(?, ?)", row -> true, TUNING_CHANNEL, Long.toString(tuningId));
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    private void listen(ServiceLoop running) throws SQLException {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
            statement.execute("listen " + TUNING_CHANNEL);
            statement.execute("listen " + Trail.CHANNEL);
            connections.fire(new Connected());
            PGConnection postgres = connection.unwrap(PGConnection.class);
            while (running.running()) {
                for (PGNotification notification : postgres.getNotifications(WAIT_MS)) {
                    long id = Long.parseLong(notification.getParameter());
                    if (notification.getName().equals(CHANNEL)) {
                        changes.fire(new Changed(id));
                    } else if (notification.getName().equals(Trail.CHANNEL)) {
                        activity.fire(new Trail.Grown(id));
                    } else {
                        tuningChanges.fire(new TuningChanged(id));
                    }
                }
            }
        }
    }
}
