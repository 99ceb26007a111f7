package org.leadline.frontend.results.tabs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts.Tone;

/** How an MP stands to the standards and to the other MPs, in words. */
final class Verdicts {
    private static final int MOST_NAMED = 5;

    private Verdicts() {}

    /** The MP is a position among those chosen. */
    static Cell of(ViewResults reading, Scorecard card, int mp) {
        Cell cell = Cell.text("");
        for (Scorecard.Check check : card.checks(mp)) {
            Scale scale = reading.scale(check.metric());
            String found = "It has " + scale.text(check.estimate()) + "."
                    + (check.isClose()
                            ? " The limit is within its Monte Carlo error, so more simulations could reverse this."
                            : "");
            if (!check.isMet()) {
                cell.marked(
                        (check.isClose() ? "Narrowly fails " : "Fails ") + scale.text(check.standard()),
                        Tone.BAD,
                        found);
            } else if (check.isClose()) {
                cell.marked("Narrowly meets " + scale.text(check.standard()), Tone.CAUTION, found);
            }
        }
        List<ShownProcedure> better =
                card.dominators(mp).stream().map(reading.mps()::get).toList();
        if (card.isYardstick(mp)) {
            cell.marked(
                    "Yardstick",
                    Tone.PLAIN,
                    "It uses the truth, so it dominates nothing, and is on no front and in no ranking.");
        } else if (!better.isEmpty()) {
            cell.marked(
                    "Dominated by "
                            + Figures.some(
                                    better.stream().map(ShownProcedure::tag).toList(), ", ", MOST_NAMED),
                    Tone.PLAIN,
                    "At least as good in every metric here, and better in one: "
                            + better.stream().map(ShownProcedure::name).collect(Collectors.joining("; ")));
        } else if (card.passes(mp) && card.candidates().size() > 1) {
            cell.marked(
                    "Pareto front",
                    Tone.GOOD,
                    "No other real MP that meets the standards is as good in every metric here, and better in one.");
        }
        return cell;
    }

    /** Completes a hint where a yardstick is among the MPs. */
    static String yardsticks(Scorecard card, String sentence) {
        return card.candidates().size() < card.procedures() ? " " + sentence : "";
    }

    /** Lists the standards, for a hint. */
    static String standards(ViewResults reading) {
        Map<Standard, Metric> standards = reading.view().metrics().standards();
        return standards.isEmpty()
                ? ""
                : standards.entrySet().stream()
                        .map(standard -> reading.scale(standard.getValue()).text(standard.getKey()))
                        .collect(Collectors.joining("; ", " Standards: ", "."));
    }
}
