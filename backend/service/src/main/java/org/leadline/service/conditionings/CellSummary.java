package org.leadline.service.conditionings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.formats.conditioning.CellFit;

/**
 * What tells one cell's fit from another's. The estimates of a fit that did not converge are no basis for anything.
 *
 * @param number counted from 1
 * @param ssbOverSsbMsy in the last historical year, as is {@code fOverFMsy}
 * @param statusByYear the best fit's SSB over SSBMSY, from {@code firstYear} on
 * @param target what stands for "MSY" in the reference points
 */
public record CellSummary(
        int number,
        String name,
        double weight,
        Map<String, String> factors,
        boolean converged,
        @Nullable String failure,
        List<String> cautions,
        FitReport.Interval ssbOverSsbMsy,
        FitReport.Interval fOverFMsy,
        FitReport.Interval msy,
        int firstYear,
        List<Double> statusByYear,
        String target) {

    static CellSummary of(int number, CellFit cell) {
        FitReport fit = cell.fit();
        return new CellSummary(
                number,
                cell.name(),
                cell.weight(),
                cell.factors(),
                fit.converged(),
                fit.failure(),
                fit.cautions(),
                fit.latest("ssbOverSsbMsy"),
                fit.latest("fOverFMsy"),
                fit.quantity("msy"),
                fit.firstYear(),
                fit.byYear("ssbOverSsbMsy").stream()
                        .map(FitReport.Interval::fit)
                        .toList(),
                fit.target());
    }
}
