package org.leadline.service.archive;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * A stored column, as the database describes it.
 *
 * @param references the table that it is a foreign key into, or empty
 * @param numbered whether the database gives it its values
 */
record DatabaseColumn(String name, String type, String references, boolean numbered, boolean inPrimaryKey) {
    private static final String QUERY = """
            select attname, format_type(atttypid, atttypmod),
                coalesce((select min(confrelid::regclass::text) from pg_constraint
                          where conrelid = attrelid and contype = 'f' and attnum = any (conkey)), ''),
                attidentity <> '',
                exists (select from pg_constraint where conrelid = attrelid and contype = 'p' and attnum = any (conkey))
            from pg_attribute
            where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
            order by attnum""";

    static List<DatabaseColumn> of(Connection connection, String table) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(QUERY)) {
            statement.setString(1, table);
            try (ResultSet rows = statement.executeQuery()) {
                List<DatabaseColumn> columns = new ArrayList<>();
                while (rows.next()) {
                    columns.add(new DatabaseColumn(
                            rows.getString(1),
                            rows.getString(2),
                            rows.getString(3),
                            rows.getBoolean(4),
                            rows.getBoolean(5)));
                }
                return columns;
            }
        }
    }

    String quoted() {
        return '"' + name + '"';
    }

    boolean isAuthor() {
        return references.equals("account");
    }

    boolean isBinary() {
        return type.equals("bytea");
    }
}
