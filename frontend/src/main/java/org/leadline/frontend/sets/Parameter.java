package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.Range;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Uncertain;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.formats.schema.Spec;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.TypedText;

/**
 * A parameter of an OM that a factor can set to a number.
 *
 * @param path as {@link FactorGrid} takes it
 * @param trail its place in the labels of the OM editor
 * @param present what the base OM has there, in words
 */
record Parameter(String path, String label, String trail, String unit, Spec.Numeric number, String present) {
    private static final Set<String> STRUCTURE = Set.of("years", "ages", "draws");

    /** A schedule with more blocks than this is offered only as a whole. */
    private static final int MOST_BLOCKS = 12;

    private static final Pattern MEMBER = Pattern.compile("\\[\\d+]");

    /** In the order of the OM. One that every sex, fleet or index has is offered for all of them too. */
    static List<Parameter> of(JsonNode model) {
        DraftPlace root = new Draft(OperatingModel.class, (ObjectNode) model).root();
        return root.children().stream()
                .filter(slot -> !STRUCTURE.contains(slot.key()))
                .flatMap(Parameter::within)
                .toList();
    }

    /** Whether setting one overwrites the other, or a part of it. */
    boolean overlaps(Parameter other) {
        boolean all = path.contains("[*]") || other.path.contains("[*]");
        String mine = all ? MEMBER.matcher(path).replaceAll("[*]") : path;
        String theirs = all ? MEMBER.matcher(other.path).replaceAll("[*]") : other.path;
        return DraftPlace.isWithin(mine, theirs) || DraftPlace.isWithin(theirs, mine);
    }

    private static Stream<Parameter> within(DraftPlace slot) {
        Spec spec = slot.spec();
        if (slot.key().matches(".*[.\\[\\]].*")) {
            return Stream.empty();
        }
        if (spec instanceof Spec.Numeric number) {
            return Stream.of(at(slot, number));
        }
        Stream<Parameter> whole = Stream.empty();
        if (spec instanceof Spec.Union union && (union.type() == Uncertain.class || union.type() == Schedule.class)) {
            whole = Stream.of(at(slot, new Spec.Numeric(Double.class, Range.of(union.range()))));
        }
        Spec form = slot.form();
        boolean drawn = form instanceof Spec.Group group && Uncertain.class.isAssignableFrom(group.type());
        boolean table = (form instanceof Spec.Items list && !(list.item() instanceof Spec.Group))
                || (form instanceof Spec.Entries map
                        && (!(map.value() instanceof Spec.Union) || slot.shown().size() > MOST_BLOCKS));
        if (drawn || table || slot.shown().isMissingNode()) {
            return whole;
        }
        List<Parameter> parts =
                slot.children().stream().flatMap(Parameter::within).toList();
        return Stream.of(
                        whole,
                        form instanceof Spec.Items ? forAll(slot, parts) : Stream.<Parameter>empty(),
                        parts.stream())
                .flatMap(Function.identity());
    }

    private static Stream<Parameter> forAll(DraftPlace list, List<Parameter> parts) {
        List<DraftPlace> members = list.children();
        Map<String, List<Parameter>> byPath = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> MEMBER.matcher(part.path).replaceFirst("[*]"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byPath.entrySet().stream()
                .filter(same -> members.size() > 1 && same.getValue().size() == members.size())
                .map(same -> {
                    Parameter first = same.getValue().get(0);
                    String trail = "All " + list.label().toLowerCase(Locale.ROOT)
                            + first.trail.substring(members.get(0).trail().length());
                    String present = same.getValue().stream()
                            .map(Parameter::present)
                            .distinct()
                            .collect(Collectors.joining("; "));
                    return new Parameter(same.getKey(), first.label, trail, first.unit, first.number, present);
                });
    }

    private static Parameter at(DraftPlace slot, Spec.Numeric number) {
        return new Parameter(slot.path(), slot.label(), slot.trail(), slot.unit(), number, describe(slot));
    }

    private static String describe(DraftPlace slot) {
        JsonNode value = slot.shown();
        if (value.has("uniform")) {
            return "uniform from " + TypedText.text(value.at("/uniform/0")) + " to "
                    + TypedText.text(value.at("/uniform/1"));
        }
        if (value.isContainerNode()) {
            return "a table, curve or distribution, which each level replaces with one number";
        }
        return value.isMissingNode() ? "left out" : TypedText.text(value);
    }
}
