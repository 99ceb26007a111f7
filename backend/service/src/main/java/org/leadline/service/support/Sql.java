package org.leadline.service.support;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Plain SQL within the current transaction, for the queue and the result blocks, where entities would be in the way. */
@ApplicationScoped
public class Sql {
    private final DataSource dataSource;

    /** Reads the current row. */
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    Sql(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    public <T> List<T> list(String query, Row<T> reader, @Nullable Object... parameters) {
        try (Connection connection = dataSource.getConnection()) {
            return listOn(connection, query, reader, parameters);
        } catch (SQLException e) {
            throw new IllegalStateException("The database failed: " + e.getMessage(), e);
        }
    }

    /** The same, in a transaction that the caller manages. */
    public static <T> List<T> listOn(Connection connection, String query, Row<T> reader, @Nullable Object... parameters)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query);
                ResultSet rows = bind(statement, parameters).executeQuery()) {
            List<T> result = new ArrayList<>();
            while (rows.next()) {
                result.add(reader.read(rows));
            }
            return result;
        }
    }

    /** For a query that always yields a row. */
    public <T> T one(String query, Row<T> reader, @Nullable Object... parameters) {
        return first(query, reader, parameters).orElseThrow();
    }

    public <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... parameters) {
        return list(query, reader, parameters).stream().findFirst();
    }

    /** Whether the query yields a row. */
    public boolean any(String query, @Nullable Object... parameters) {
        return !list(query, row -> true, parameters).isEmpty();
    }

    /** Returns the number of rows changed. */
    public int update(String command, @Nullable Object... parameters) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(command)) {
            return bind(statement, parameters).executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("The database failed: " + e.getMessage(), e);
        }
    }

    /** Waits until no other transaction, on any node, holds the lock of this name; holds it to the end of this one. */
    public void lock(String name) {
        list("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, "leadline." + name);
    }

    /** A time that may be null. */
    public static @Nullable Instant instant(@Nullable Timestamp time) {
        return time == null ? null : time.toInstant();
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] parameters)
            throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }
}
