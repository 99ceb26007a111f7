package org.leadline.frontend.form;

import com.vaadin.flow.component.button.Button;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.schema.Allowed;
import org.leadline.formats.schema.Spec;

/**
 * A problem, placed in the form.
 *
 * @param slot the nearest declared place
 * @param stray the key that does not belong there, where that is the problem
 */
public record PlacedProblem(
        String path,
        DraftPlace slot,
        String message,
        @Nullable DraftPlace stray) {
    private static final int LONGEST_VALUE = 60;

    public static PlacedProblem of(DraftPlace root, Problem problem) {
        String path = problem.path();
        DraftPlace slot = nearest(root, path);
        String rest = path.substring(slot.path().length()).replaceFirst("^\\.", "");
        boolean unknown = problem.message().startsWith("unknown ");
        if (problem.message().startsWith("unknown key") && slot.value().has(rest)) {
            return stray(problem, slot, slot.entry(rest, slot.spec()));
        }
        DraftPlace parent = slot.parent().orElse(root);
        if (unknown && rest.isEmpty() && parent.form() instanceof Spec.Entries) {
            return stray(problem, parent, slot);
        }
        return new PlacedProblem(
                path, slot, rest.isEmpty() ? reword(slot, problem) : rest + " " + problem.message(), null);
    }

    private static PlacedProblem stray(Problem problem, DraftPlace holder, DraftPlace stray) {
        String value = TypedText.text(stray.value());
        String shown = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
        return new PlacedProblem(problem.path(), holder, problem.message() + ". Its value: " + shown, stray);
    }

    private static DraftPlace nearest(DraftPlace slot, String path) {
        return slot.children().stream()
                .filter(child -> DraftPlace.isWithin(path, child.path()))
                .max(Comparator.comparingInt(child -> child.path().length()))
                .map(child -> nearest(child, path))
                .orElse(slot);
    }

    /** The reader's messages speak of JSON; on screen there are labels and inputs. */
    private static String reword(DraftPlace slot, Problem problem) {
        if (slot.key().endsWith(DraftPlace.REPEAT)) {
            return "is given twice; remove one";
        }
        String message = problem.message()
                .replace(", or a distribution of such", "")
                .replace(", or a table or curve of such", "");
        if (slot.form() instanceof Spec.Two two && message.endsWith("but is a list of 2")) {
            return "needs both values, each " + Allowed.by(two.item());
        }
        for (DraftPlace sibling : slot.parent().map(DraftPlace::children).orElse(List.of())) {
            if (sibling.param().isPresent() && sibling.key().matches("[a-z]+[A-Z]\\w*")) {
                message = message.replaceAll(
                        "(?<= )" + sibling.key() + "\\b", Matcher.quoteReplacement("“" + sibling.label() + "”"));
            }
        }
        return message;
    }

    /** The place in the labels of the form, then the message. */
    @Override
    public String toString() {
        return slot.trail().isEmpty() ? message : slot.trail() + ": " + message;
    }

    /** The same for a reader who is already at the given place. */
    String seenFrom(DraftPlace place) {
        String here = place.trail();
        String there = slot.trail();
        return there.length() > here.length() && there.startsWith(here)
                ? toString().substring(here.length()).replaceFirst("^ › ", "")
                : place.label() + ": " + message;
    }

    /** A button that removes the stray key, where there is one. */
    Optional<Button> remedy() {
        return Optional.ofNullable(stray)
                .map(key -> Buttons.quiet("Remove " + Words.quote(key.label()), () -> key.remove(true)));
    }
}
