package org.leadline.service.archive;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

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
        return Sql.listOn(connection, QUERY, Rows.as(DatabaseColumn.class), table);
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
