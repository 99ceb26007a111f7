package org.leadline.formats.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.conditioning.BasicStock;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Range;
import org.leadline.engine.formula.BuiltIn;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.UserFormula;
import org.leadline.engine.tuning.Tuning;

/** The reference page of every key in OMs, MPs, metrics, tunings and conditionings, written from their declarations. */
public final class ParameterPage {
    private final StringBuilder page = new StringBuilder();
    private final Set<Class<?>> described = new HashSet<>();

    private ParameterPage() {}

    public static String markdown() {
        ParameterPage writer = new ParameterPage();
        writer.page.append("""
                # Parameters

                Every key of the files that [Files](files.md) describes. `./leadline schema docs` writes this page from the
                declarations in the code. Units of biomass, numbers and length are the OM's own.
                """);
        for (Class<? extends Record> type : List.of(
                OperatingModel.class,
                Procedure.class,
                Metric.class,
                Tuning.class,
                BasicStock.class,
                FitOptions.class)) {
            writer.describe(Spec.of(type), "##");
        }
        writer.page.append("\n## Built-in metrics\n\n| name | meaning | better when |\n| --- | --- | --- |\n");
        BuiltInMetrics.ALL.forEach(metric -> writer.row(
                code(metric.name()),
                String.valueOf(metric.description()),
                metric.better().key()));
        writer.page.append("\n## Words in formulas\n\n| word | meaning |\n| --- | --- |\n");
        new UserFormula("", Map.of(), true).vocabulary().forEach(word -> writer.row(code(word.usage()), word.help()));
        Arrays.stream(BuiltIn.values()).forEach(function -> writer.row(code(function.usage()), function.help()));
        return writer.page.toString();
    }

    private void describe(Spec spec, String level) {
        Spec inner = innermost(spec);
        List<Spec> parts = new ArrayList<>();
        if (inner instanceof Spec.Group group && described.add(group.type())) {
            heading(level, group.type());
            table(group, parts);
        } else if (inner instanceof Spec.Union union && described.add(union.type())) {
            heading(level, union.type());
            union.forms().forEach(form -> form(union, form, parts));
        }
        parts.forEach(part -> describe(part, "###"));
    }

    private void heading(String level, Class<?> type) {
        page.append('\n').append(level).append(' ').append(title(type)).append('\n');
    }

    private void form(Spec.Union union, Spec.Form form, List<Spec> parts) {
        page.append("\n**").append(form.label()).append("**");
        page.append(
                union.tagKey().isEmpty()
                        ? ""
                        : " (" + code("\"" + union.tagKey() + "\": \"" + form.tag() + "\"") + ")");
        if (form.spec() instanceof Spec.Group group) {
            page.append((". " + form.help()).stripTrailing()).append('\n');
            table(group, parts);
        } else {
            page.append(": ").append(kind(form.spec())).append(".\n");
        }
    }

    private void table(Spec.Group group, List<Spec> parts) {
        if (!group.fields().isEmpty()) {
            page.append("\n| key | meaning | value | default | in openMSE |\n| --- | --- | --- | --- | --- |\n");
        }
        for (Spec.Field field : group.fields()) {
            Param param = field.param();
            String range = param.range().equals(Param.INHERIT)
                    ? ""
                    : Range.of(param.range()).describe();
            row(
                    code(field.key()),
                    param.label() + (param.unit().isEmpty() ? "" : " (" + param.unit() + ")") + ". " + param.help(),
                    kind(field.spec()) + (range.isEmpty() ? "" : ", " + range),
                    field.required() ? "required" : code(param.fallback()),
                    code(param.openMse()));
            parts.add(field.spec());
        }
    }

    private static String kind(Spec spec) {
        if (spec instanceof Spec.Numeric numeric) {
            return numeric.whole() ? "whole number" : "number";
        }
        if (spec instanceof Spec.Choice choice) {
            return choice.keys().stream().map(ParameterPage::code).collect(Collectors.joining(", "));
        }
        if (spec instanceof Spec.Two two) {
            return (two.single() ? "number or [" : "[")
                    + String.join(", ", two.labels()).toLowerCase(Locale.ROOT) + "]";
        }
        if (spec instanceof Spec.Items items) {
            return "list" + by(items.axis()) + " of " + kind(items.item());
        }
        if (spec instanceof Spec.Entries entries) {
            return "object" + by(entries.axis()) + " of " + kind(entries.value());
        }
        if (spec instanceof Spec.Group group) {
            return link(group.type());
        }
        return spec instanceof Spec.Union union ? link(union.type()) : Allowed.by(spec);
    }

    private static Spec innermost(Spec spec) {
        if (spec instanceof Spec.Items items) {
            return innermost(items.item());
        }
        return spec instanceof Spec.Entries entries ? innermost(entries.value()) : spec;
    }

    private static String by(Axis axis) {
        return axis == Axis.NONE
                ? ""
                : " by " + axis.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String title(Class<?> type) {
        if (type == ReferenceBasis.Target.class) {
            // A tuning has a target too, and links go by the heading.
            return "Reference target";
        }
        String words = type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ");
        return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
    }

    private static String link(Class<?> type) {
        String name = title(type).toLowerCase(Locale.ROOT);
        return "[" + name + "](#" + name.replace(' ', '-') + ")";
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
