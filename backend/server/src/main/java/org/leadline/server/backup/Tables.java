package org.leadline.server.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What PostgreSQL's catalogue says of the tables in Leadline's schema. Names come quoted, ready for a statement. */
record Tables(Connection connection) {
    private static final String OWN = "c.relnamespace = current_schema()::regnamespace and c.relkind = 'r'"
            + " and c.relname <> 'flyway_schema_history'";

    /** By table, its columns with commas. Generated columns are left out, as they fill themselves. */
    Map<String, String> columns() throws SQLException {
        return pairs("""
                select quote_ident(c.relname), string_agg(quote_ident(a.attname), ', ' order by a.attnum)
                from pg_class c join pg_attribute a on a.attrelid = c.oid
                where %s and a.attnum > 0 and not a.attisdropped and a.attgenerated = '' group by 1 order by 1""".formatted(OWN));
    }

    /** The statement that drops each foreign key, with the one that adds it again. */
    Map<String, String> foreignKeys() throws SQLException {
        return pairs("""
                select 'alter table ' || quote_ident(c.relname) || ' drop constraint ' || quote_ident(k.conname),
                       'alter table ' || quote_ident(c.relname) || ' add constraint ' || quote_ident(k.conname) || ' '
                         || pg_get_constraintdef(k.oid)
                from pg_constraint k join pg_class c on c.oid = k.conrelid where %s and k.contype = 'f'""".formatted(OWN));
    }

    /** The last value of each sequence that has given one. */
    Map<String, String> sequences() throws SQLException {
        return pairs("select quote_ident(sequencename), last_value from pg_sequences"
                + " where schemaname = current_schema() and last_value is not null order by 1");
    }

    /** The scripts of the migrations that have been applied, in order; none for a database that Leadline has not used. */
    List<String> migrations() throws SQLException {
        return pairs("select 1, 1 where to_regclass('flyway_schema_history') is not null")
                        .isEmpty()
                ? List.of()
                : List.copyOf(pairs(
                                "select regexp_replace(script, '.*/', ''), 1 from flyway_schema_history where success and type = 'SQL' order by installed_rank")
                        .keySet());
    }

    boolean hasAccounts() throws SQLException {
        return !pairs("select 1, 1 from account limit 1").isEmpty();
    }

    void execute(String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    private Map<String, String> pairs(String query) throws SQLException {
        Map<String, String> pairs = new LinkedHashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                pairs.put(rows.getString(1), rows.getString(2));
            }
        }
        return pairs;
    }
}
