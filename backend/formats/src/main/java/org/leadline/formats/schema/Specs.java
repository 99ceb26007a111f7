package org.leadline.formats.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Declarations;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Place;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.formats.text.Json;

/** Derives each {@link Spec} from the engine's records, when it is first needed. */
final class Specs {
    private static final Map<Spec.Group, List<Spec.Field>> FIELDS = new ConcurrentHashMap<>();
    private static final Map<Spec.Union, List<Spec.Form>> FORMS = new ConcurrentHashMap<>();

    private Specs() {}

    static Spec.Union union(Class<?> type, String range) {
        Tagged tagged = type.getAnnotation(Tagged.class);
        return new Spec.Union(type, range, tagged == null ? "" : tagged.value());
    }

    static List<Spec.Field> fieldsOf(Spec.Group group) {
        return FIELDS.computeIfAbsent(
                group,
                key -> Arrays.stream(group.type().getRecordComponents())
                        .filter(part -> part.getType() != Place.class)
                        .map(part -> field(part, group.range()))
                        .toList());
    }

    static List<Spec.Form> formsOf(Spec.Union union) {
        return FORMS.computeIfAbsent(
                union,
                key -> Arrays.stream(union.type().getPermittedSubclasses())
                        .map(type -> form(type, union.range()))
                        .toList());
    }

    private static Spec.Form form(Class<?> type, String range) {
        Variant variant = type.getAnnotation(Variant.class);
        Spec.Group group = new Spec.Group(type, range);
        Spec spec = type.isEnum()
                ? choice(type)
                : variant.bare() ? group.fields().get(0).spec() : group;
        return new Spec.Form(type, variant.tag(), variant.label(), variant.help(), variant.bare(), spec);
    }

    private static Spec.Field field(RecordComponent part, String inherited) {
        Param param = Objects.requireNonNull(Declarations.of(part));
        String range = param.range().equals(Param.INHERIT) ? inherited : param.range();
        JsonNode fallback = param.fallback().isEmpty() ? null : Json.parse(param.fallback());
        boolean optional = fallback != null || part.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new Spec.Field(
                param.key().isEmpty() ? part.getName() : param.key(),
                param,
                spec(part.getGenericType(), param, range, 0),
                fallback,
                !optional);
    }

    private static Spec spec(Type type, Param param, String range, int depth) {
        Axis axis = depth < param.axes().length ? param.axes()[depth] : Axis.NONE;
        if (type instanceof ParameterizedType collection) {
            Type[] arguments = collection.getActualTypeArguments();
            Spec inner = spec(arguments[arguments.length - 1], param, range, depth + 1);
            int fewest = depth == 0 ? param.minItems() : 0;
            return arguments.length == 1
                    ? new Spec.Items(inner, axis, fewest, param.maxItems())
                    : new Spec.Entries(inner, axis, fewest, param.maxItems());
        }
        Class<?> plain = (Class<?>) type;
        Class<?> boxed = MethodType.methodType(plain).wrap().returnType();
        if (Number.class.isAssignableFrom(boxed)) {
            return new Spec.Numeric(boxed, Range.of(range));
        }
        if (plain == Pair.class) {
            return new Spec.Two(List.of(param.pair()), new Spec.Numeric(Double.class, Range.of(range)), param.single());
        }
        if (plain == String.class) {
            return new Spec.Text(axis, param.longText());
        }
        if (plain == boolean.class) {
            return new Spec.Flag();
        }
        if (plain.isEnum()) {
            return choice(plain);
        }
        if (plain.isRecord()) {
            return new Spec.Group(plain, range);
        }
        return union(plain, range);
    }

    private static Spec choice(Class<?> type) {
        return new Spec.Choice(
                Arrays.stream(type.getEnumConstants()).map(Keyed.class::cast).toList());
    }
}
