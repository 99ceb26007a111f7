package org.leadline.frontend.results.tabs;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Ranking;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.frontend.results.view.ShownProcedure;

/**
 * Ways to narrow down the chosen MPs, none of which keeps a yardstick. The last two are empty where the MPs are few.
 *
 * @param passing those that meet the standards
 * @param front those on the Pareto front: of the two metrics of a trade-off, and elsewhere of all chosen ones
 * @param best the first of the ranking
 */
public record Shortlists(List<ShownProcedure> passing, List<ShownProcedure> front, List<ShownProcedure> best) {
    /** No more MPs than this need narrowing down. */
    public static final int FEW = 10;

    public static final Shortlists NONE = new Shortlists(List.of(), List.of(), List.of());

    public static Shortlists of(Tab tab, ViewResults reading) {
        Scorecard standards = reading.scorecard(List.of());
        List<ShownProcedure> passing = where(reading, mp -> !standards.isYardstick(mp) && standards.passes(mp));
        if (reading.mps().size() <= FEW || reading.metrics().isEmpty()) {
            return new Shortlists(passing, List.of(), List.of());
        }
        Scorecard card = tab instanceof TradeOffTab tradeOff
                ? reading.scorecard(tradeOff.metrics(reading.view()))
                : reading.scorecard();
        return new Shortlists(
                passing,
                where(reading, card::isOnFront),
                Ranking.of(reading.scorecard(), Ranks.priorities(reading.view())).stream()
                        .limit(FEW)
                        .map(place -> reading.mps().get(place.mp()))
                        .toList());
    }

    private static List<ShownProcedure> where(ViewResults reading, IntPredicate holds) {
        return IntStream.range(0, reading.mps().size())
                .filter(holds)
                .mapToObj(reading.mps()::get)
                .toList();
    }
}
