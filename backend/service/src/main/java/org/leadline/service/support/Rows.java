package org.leadline.service.support;

import java.lang.reflect.Constructor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.RecordShape;

/**
 * Reads a row as a record, a column for each component in their order. An enum is stored by its name. A record within
 * takes as many columns as it has components, and is null where the first of them is.
 */
public final class Rows {
    private final ResultSet row;
    private int column = 1;

    private Rows(ResultSet row) {
        this.row = row;
    }

    public static <T extends Record> Sql.Row<T> as(Class<T> type) {
        return row -> new Rows(row).record(type);
    }

    private <T> T record(Class<T> type) throws SQLException {
        Constructor<?> constructor = RecordShape.of(type).constructor();
        Class<?>[] parts = constructor.getParameterTypes();
        @Nullable Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = next(parts[i]);
        }
        try {

            constructor.setAccessible(true);
            return type.cast(constructor.newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The row is no valid " + type.getSimpleName(), e);
        }
    }

    private @Nullable Object next(Class<?> type) throws SQLException {
        if (type.isRecord()) {
            boolean absent = row.getObject(column) == null;
            column += absent ? RecordShape.of(type).components().size() : 0;
            return absent ? null : record(type);
        }
        int at = column++;
        if (type == long.class) {
            return row.getLong(at);
        }
        if (type == int.class) {
            return row.getInt(at);
        }
        if (type == boolean.class) {
            return row.getBoolean(at);
        }
        if (type == Instant.class) {
            return Sql.instant(row.getTimestamp(at));
        }
        if (type == String.class) {
            return row.getString(at);
        }
        return type.isEnum() ? constant(type, row.getString(at)) : row.getObject(at, type);
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Object constant(Class<?> type, @Nullable String name) {
        return name == null ? null : Enum.valueOf(type.asSubclass(Enum.class), name);
    }
}
