package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.text.Json;

/**
 * The basis of an OM's reference points, and those that its assessment gives, with NaN for any that it does not.
 *
 * @param recentYears how many years' mean biology and fleets hold in the projection and in the OM's reference points
 * @param ownYears the same in the assessment's
 * @param ofLandings whether MSY maximises the landings, with all discards scaled along
 * @param msy as dead catch
 * @param fAtSpr by per cent of the unfished spawners per recruit. Every F is the largest over the ages
 */
record ReportedBenchmarks(
        int recentYears,
        int ownYears,
        boolean ofLandings,
        double unfishedSsb,
        double msy,
        double fMsy,
        double ssbMsy,
        NavigableMap<Integer, Double> fAtSpr) {
    private static final int USUAL_YEARS = 5;

    static final ReportedBenchmarks NONE = perRecruit(USUAL_YEARS, new TreeMap<>());

    static ReportedBenchmarks perRecruit(int ownYears, NavigableMap<Integer, Double> fAtSpr) {
        return new ReportedBenchmarks(
                USUAL_YEARS, ownYears, false, Double.NaN, Double.NaN, Double.NaN, Double.NaN, fAtSpr);
    }

    /** As an OM has it: MSY, or with a per cent above 0 that share of the spawners per recruit. */
    ObjectNode basis(StockAtAge stock, int years, int sprPercent) {
        ObjectNode basis = Json.object();
        ObjectNode target = basis.putObject("target").put("type", sprPercent > 0 ? "spr" : "msy");
        if (sprPercent > 0) {
            target.put("share", sprPercent / 100.0);
        } else if (ofLandings && stock.fleets().stream().anyMatch(StockAtAge.Fleet::discards)) {
            target.put("maximises", "landings");
        }
        YearRange recent = stock.span().recent(years);
        basis.putObject("years").put("from", recent.from()).put("to", recent.to());
        if (ofLandings && stock.fleets().stream().anyMatch(fleet -> !fleet.lands())) {
            basis.put("bycatch", "scaled");
        }
        return basis;
    }

    /** Sets the assessment's figures beside the OM's on the same basis. Those of MSY need the assessment's curve. */
    void compare(Agreement agreement, ObjectNode json, StockAtAge stock, boolean hasOwnCurve) {
        OperatingModel model = agreement.population().model();
        int last = stock.span().years() - 1;
        List<ImportedModel.Figure> figures = new ArrayList<>();
        if (hasOwnCurve) {
            ReferencePoints own = pointsOf(model, basis(stock, ownYears, 0));
            figures.add(new ImportedModel.Figure(Agreement.UNFISHED, unfishedSsb, own.ssb0(last)));
            figures.add(new ImportedModel.Figure("MSY", msy, own.msy(last)));
            figures.add(new ImportedModel.Figure("SSB at MSY", ssbMsy, own.ssbMsy(last)));
            figures.add(new ImportedModel.Figure("FMSY", fMsy, own.fMsy(last)));
        }
        String when = ownYears == recentYears
                ? ""
                : " of " + stock.span().recent(ownYears).inWords();
        // These are per recruit, and hold even where the OM's curve would leave no stock at that F.
        ObjectNode level = Json.object().setAll(json);
        level.putObject("recruitment").put("type", "resample");
        OperatingModel perRecruit = fAtSpr.isEmpty() ? model : Agreement.valid(level);
        fAtSpr.forEach((percent, f) -> {
            if (f < ReferencePoints.LARGEST_F) {
                figures.add(new ImportedModel.Figure(
                        "F" + percent + "%" + when,
                        f,
                        pointsOf(perRecruit, basis(stock, ownYears, percent)).fMsy(last)));
            }
        });
        agreement.referencePoints(
                figures,
                () -> "The OM's have the mean biology, selectivity and mix of fleets of "
                        + stock.span().recent(ownYears).inWords()
                        + "; the assessment may take other years, or hold some fleet's F fixed.");
    }

    static ReferencePoints pointsOf(OperatingModel model, ObjectNode basis) {
        Population population = new Population(model.with(Definitions.read(ReferenceBasis.class, basis)), 0, 1);
        population.simulateHistory(1);
        return population.referencePoints();
    }
}
