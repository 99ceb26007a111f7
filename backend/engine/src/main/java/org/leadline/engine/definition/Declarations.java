package org.leadline.engine.definition;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds how a record's component is declared. */
public final class Declarations {
    private Declarations() {}

    /** Null for a component that is no parameter. */
    public static @Nullable Param of(RecordComponent component) {
        ParamOf shared = component.getAnnotation(ParamOf.class);
        if (shared == null) {
            return component.getAnnotation(Param.class);
        }
        return of(Arrays.stream(shared.value().getRecordComponents())
                .filter(other -> other.getName().equals(component.getName()))
                .findFirst()
                .orElseThrow());
    }
}
