package org.leadline.service.support;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.leadline.worker.messaging.ServiceLoop;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Carries the news of a change to every node, by PostgreSQL's NOTIFY, and fires it there as a CDI event. */
@ApplicationScoped
public class Notifications {
    private static final int WAIT_MS = 500;

    private final Sql sql;
    private final DataSource dataSource;
    private final Event<Notice> notices;
    private final ServiceLoop loop = new ServiceLoop("Listening to the database", this::listen);

    /** What the id of a notice is of. */
    public enum Channel {
        WORK,
        /** A group of work, or its owner: a tuning, whose evaluations are the group. */
        WORK_GROUP,
        /** A project with a new entry in its activity. */
        ACTIVITY,
        /** Nothing: listening has begun, or begun again, and changes before now may have been missed. */
        CONNECTED;

        public String key() {
            return "leadline_" + name().toLowerCase(Locale.ROOT);
        }
    }

    public record Notice(Channel channel, long id) {}

    Notifications(Sql sql, DataSource dataSource, Event<Notice> notices) {
        this.sql = sql;
        this.dataSource = dataSource;
        this.notices = notices;
    }

    /** The news goes out when the current transaction commits, and not otherwise. */
    public void announce(Channel channel, long id) {
        sql.any("select pg_notify(?, ?)", channel.key(), Long.toString(id));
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
            Map<String, Channel> channels = new HashMap<>();
            for (Channel channel : Channel.values()) {
                statement.execute("listen " + channel.key());
                channels.put(channel.key(), channel);
            }
            notices.fire(new Notice(Channel.CONNECTED, 0));
            PGConnection postgres = connection.unwrap(PGConnection.class);
            while (running.running()) {
                for (PGNotification notification : postgres.getNotifications(WAIT_MS)) {
                    notices.fire(new Notice(
                            Objects.requireNonNull(channels.get(notification.getName())),
                            Long.parseLong(notification.getParameter())));
                }
            }
        }
    }
}
