package org.leadline.frontend.results.exhibit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Estimate;
import org.leadline.formats.text.Json;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.shell.PageParts.Tone;

/** A cell of a {@link FigureTable}: text, or a figure with its error. */
public final class Cell {
    private final ObjectNode json = Json.object();
    private final @Nullable Estimate figure;
    private final List<String> words = new ArrayList<>();

    private Cell(String text, @Nullable Estimate figure) {
        this.figure = figure;
        json.put("text", text);
        words.add(text);
    }

    public static Cell text(String text) {
        return new Cell(text, null);
    }

    /** An MP's colour, number and name, marked if it uses the truth. */
    public static Cell of(ShownProcedure mp) {
        Cell cell = text(mp.name());
        cell.json.put("colour", mp.colour().css()).put("tag", mp.tag());
        return mp.usesTruth()
                ? cell.marked(
                        "Uses the truth",
                        Tone.CAUTION,
                        "A yardstick: it reads the true stock, which no real procedure can.")
                : cell;
    }

    /** A share from 0 to 1, as a percentage. */
    public static Cell percent(Estimate share) {
        return figure(Rounded.of(share, true), new Estimate(100 * share.value(), 100 * share.standardError()));
    }

    /** A relative change, as a percentage with its sign. */
    public static Cell change(Estimate change) {
        // What single precision cannot tell from no change is none.
        Estimate shown = Math.abs(change.value()) < 1e-6 ? new Estimate(0, Double.NaN) : change;
        Rounded rounded = Rounded.of(shown, true);
        return figure(
                new Rounded((shown.value() > 0 ? "+" : "") + rounded.value(), rounded.error()),
                new Estimate(100 * change.value(), 100 * change.standardError()));
    }

    public static Cell number(Estimate estimate) {
        return figure(Rounded.of(estimate, false), estimate);
    }

    static Cell figure(Rounded rounded, Estimate exact) {
        var cell = new Cell(rounded.value(), exact);
        cell.json.put("error", rounded.error());
        return cell;
    }

    /** From -1 for the worst to 1 for the best; NaN leaves it plain. */
    public Cell shaded(double shade) {
        if (Double.isFinite(shade)) {
            json.put("shade", (float) shade);
        }
        return this;
    }

    public Cell linkedTo(String href) {
        json.put("href", href);
        return this;
    }

    public Cell hinted(String hint) {
        json.put("hint", hint);
        return this;
    }

    public Cell marked(String text, Tone tone, String hint) {
        json.withArrayProperty("marks")
                .addObject()
                .put("text", text)
                .put("tone", tone.name().toLowerCase(Locale.ROOT))
                .put("hint", hint);
        words.add(text);
        return this;
    }

    ObjectNode json() {
        return json;
    }

    Optional<Estimate> figure() {
        return Optional.ofNullable(figure);
    }

    /** Its text and its marks. */
    String words() {
        return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining("; "));
    }
}
