package org.leadline.engine.definition;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks a definition. */
public final class Parts {
    private Parts() {}

    /** The definition, if it is a record, and every record inside it. */
    public static Stream<Object> of(@Nullable Object definition) {
        if (definition instanceof Map<?, ?> map) {
            return map.values().stream().flatMap(Parts::of);
        }
        if (definition instanceof List<?> list) {
            return list.isEmpty() || list.get(0) instanceof Number
                    ? Stream.empty()
                    : list.stream().flatMap(Parts::of);
        }
        if (!(definition instanceof Record)) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(definition),
                RecordShape.of(definition.getClass()).components().stream()
                        .flatMap(part -> of(read(part, definition))));
    }

    /** The value of one of a record's components. */
    public static @Nullable Object read(RecordComponent part, Object definition) {
        try {
            return part.getAccessor().invoke(definition);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A definition's records are public", e);
        }
    }
}
