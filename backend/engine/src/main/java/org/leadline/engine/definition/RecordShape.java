package org.leadline.engine.definition;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;

/**
 * A record class's components and its canonical constructor. They are looked up once for each class, because the JVM
 * builds them anew whenever it is asked.
 */
public record RecordShape(List<RecordComponent> components, Constructor<?> constructor) {
    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            try {
                return new RecordShape(
                        components,
                        type.getDeclaredConstructor(components.stream()
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new LinkageError("Every record has a canonical constructor", e);
            }
        }
    };

    public static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }
}
