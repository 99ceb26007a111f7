package org.leadline.service.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** Stores an archive's rows as a new project, under new ids in their old order, within the connection's transaction. */
final class ArchiveLoader {
    /** No one can choose a name with a space or brackets, so it can never be taken for a real account's. */
    static final String IMPORTED = " (imported)";

    private static final int MOST_AUTHORS = 1000;
    private static final int LONGEST_AUTHOR = 100;
    private static final int LONGEST_CAUSE = 200;

    private final Connection connection;
    private final ArchiveFile archive;
    private final long importerId;
    private final ImportState arrival = new ImportState();
    private final Map<String, Long> authors = new HashMap<>();
    private long projectId;

    ArchiveLoader(Connection connection, ArchiveFile archive, long importerId) {
        this.connection = connection;
        this.archive = archive;
        this.importerId = importerId;
    }

    /** Returns the new project's id. */
    long load() throws SQLException, IOException {
        // Two imports that add the same authors or studies in different orders would wait for each other.
        first("select count(pg_advisory_xact_lock(hashtextextended('leadline.archives', 0))::text)");
        for (ArchivedTable table : ArchivedTables.CARRIED) {
            if (DatabaseColumn.of(connection, table.name()).stream().anyMatch(DatabaseColumn::numbered)) {
                reserveIds(table);
            }
        }
        for (ArchivedTable table : ArchivedTables.CARRIED) {
            List<DatabaseColumn> columns = DatabaseColumn.of(connection, table.name());
            archive.read(table, row -> insert(table, columns, row));
        }
        first(
                "insert into project_member (project_id, account_id, role) values (?, ?, 'OWNER') returning project_id",
                projectId,
                importerId);
        first(
                "insert into activity (project_id, topic, subject_id, author_id, text) values (?, 'PROJECT', ?, ?, 'imported the project from an archive') returning id",
                projectId,
                projectId,
                importerId);
        return projectId;
    }

    int cancelled() {
        return arrival.cancelled;
    }

    /** Ids are reserved before any row is stored, since JSON in one table may name rows of a later one. */
    private void reserveIds(ArchivedTable table) throws SQLException, IOException {
        LongStream.Builder found = LongStream.builder();
        archive.read(table, row -> found.add(row.path("id").asLong()));
        long[] there = found.build().sorted().toArray();
        long[] here = new long[there.length];
        try (PreparedStatement statement = connection.prepareStatement(
                "select nextval(pg_get_serial_sequence(?, 'id')) from generate_series(1, ?) order by 1")) {
            statement.setString(1, table.name());
            statement.setInt(2, here.length);
            statement.setFetchSize(10_000);
            try (ResultSet ids = statement.executeQuery()) {
                for (int i = 0; ids.next(); i++) {
                    here[i] = ids.getLong(1);
                }
            }
        }
        arrival.renumber(table.name(), there, here);
        if (table.name().equals("project")) {
            projectId = here[0];
        }
    }

    /** A column that came after the archive was made takes its default. */
    private void insert(ArchivedTable table, List<DatabaseColumn> all, ObjectNode row) throws SQLException {
        table.arriving().accept(row, arrival);
        row.fieldNames().forEachRemaining(name -> {
            if (all.stream().noneMatch(column -> column.name().equals(name))) {
                throw new InvalidInputException(
                        "",
                        "has the column " + Words.quote(name) + ", which this server does not know; update the server");
            }
        });
        List<DatabaseColumn> columns = all.stream()
                .filter(column -> column.numbered() || row.has(column.name()))
                .toList();
        String command = "insert into " + table.name()
                + columns.stream().map(DatabaseColumn::quoted).collect(Collectors.joining(", ", " (", ")"))
                + " overriding system value values "
                + columns.stream().map(column -> "?::" + column.type()).collect(Collectors.joining(", ", "(", ")"))
                + (table.name().equals("study") ? " on conflict do nothing" : "");
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            for (int i = 0; i < columns.size(); i++) {
                bind(
                        statement,
                        i + 1,
                        table,
                        columns.get(i),
                        row.path(columns.get(i).name()));
            }
            statement.executeUpdate();
        } catch (SQLException e) {
            // These classes of state blame the data: its form, a constraint, the statement made of it, or its size.
            if (Objects.requireNonNullElse(e.getSQLState(), "").matches("(22|23|42|54)...")) {
                String cause = String.valueOf(e.getMessage())
                        .lines()
                        .findFirst()
                        .orElse("")
                        .replace("ERROR: ", "");
                throw new InvalidInputException(
                        "", "cannot be stored: " + cause.substring(0, Math.min(LONGEST_CAUSE, cause.length())));
            }
            throw e;
        }
    }

    private void bind(PreparedStatement statement, int at, ArchivedTable table, DatabaseColumn column, JsonNode value)
            throws SQLException {
        if (column.numbered()) {
            statement.setLong(at, arrival.newId(table.name(), value, column.name()));
        } else if (value.isNull()) {
            statement.setObject(at, null);
        } else if (column.isAuthor()) {
            statement.setLong(at, table.name().equals("project") ? importerId : author(value.asText(), column));
        } else if (column.references().equals("study")) {
            if (!arrival.studies.contains(value.asText())) {
                throw new InvalidInputException(column.name(), "refers to a study that is not in the archive");
            }
            statement.setString(at, value.asText());
        } else if (!column.references().isEmpty()) {
            statement.setLong(at, arrival.newId(column.references(), value, column.name()));
        } else if (column.isBinary()) {
            statement.setBytes(at, bytes(value, column));
        } else {
            statement.setString(at, value.asText());
        }
    }

    /** An account that only holds the name. One of the same name here may be another person's, so it is never used. */
    private long author(String name, DatabaseColumn column) throws SQLException {
        Long known = authors.get(name);
        if (known != null) {
            return known;
        }
        if (name.isBlank()
                || name.length() > LONGEST_AUTHOR
                || !TextChecks.storable(name)
                || authors.size() == MOST_AUTHORS) {
            throw new InvalidInputException(
                    column.name(),
                    "must be a name of 1 to " + LONGEST_AUTHOR + " characters, of at most " + MOST_AUTHORS
                            + " authors");
        }
        String shown = name.endsWith(IMPORTED) ? name : name + IMPORTED;
        long id = first("""
                with added as (
                    insert into account (username, password_hash, administrator, disabled, imported, created_at)
                    values (?, '', false, true, true, now()) on conflict do nothing returning id)
                select id from added union all select id from account where imported and username = ?""", shown, shown);
        authors.put(name, id);
        return id;
    }

    private static byte[] bytes(JsonNode value, DatabaseColumn column) {
        try {
            return Base64.getDecoder().decode(value.asText());
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(column.name(), "is not Base64");
        }
    }

    private long first(String query, Object... parameters) throws SQLException {
        return Sql.listOn(connection, query, row -> row.getLong(1), parameters).get(0);
    }
}
