package org.leadline.engine.population;

/** Gives a year of several seasons the yearly schedules that observers and MPs know. */
final class SeasonSums {
    private SeasonSums() {}

    /** Size is that at the start of the year, and maturity that of the spawning season. */
    static void fill(YearBiology year, YearBiology spawning) {
        YearBiology first = year.seasons[0];
        double[][] from = {first.length, first.weight, first.linf, first.lengthCv, spawning.maturity, spawning.fecundity
        };
        double[][] to = {year.length, year.weight, year.linf, year.lengthCv, year.maturity, year.fecundity};
        YearBiology.copy(from, to);
        YearBiology.copy(first.recruitsByArea, year.recruitsByArea);
        for (int c = 0; c < year.weight.length; c++) {
            year.naturalMortality[c] = 0;
            for (YearBiology season : year.seasons) {
                year.naturalMortality[c] += season.duration * season.naturalMortality[c];
            }
            for (int k = 0; k < year.killed.length; k++) {
                fillFleet(year, k, c);
            }
        }
    }

    private static void fillFleet(YearBiology year, int k, int c) {
        double caught = 0;
        double landed = 0;
        double dying = 0;
        double landedWeight = 0;
        double dyingWeight = 0;
        for (YearBiology season : year.seasons) {
            double selected = season.effortShare[k] * season.selectivity[k][c];
            double kept = selected * season.retention[k][c];
            double lost = (selected - kept) * season.discardMortality[k][c];
            caught += selected;
            landed += kept;
            dying += lost;
            landedWeight += kept * season.weightInLandings[k][c];
            dyingWeight += lost * season.weightInDiscards[k][c];
        }
        YearBiology first = year.seasons[0];
        year.selectivity[k][c] = caught;
        year.retention[k][c] = caught > 0 ? landed / caught : first.retention[k][c];
        year.discardMortality[k][c] =
                caught > landed ? Math.min(1, dying / (caught - landed)) : first.discardMortality[k][c];
        year.weightInLandings[k][c] = landed > 0 ? landedWeight / landed : first.weightInLandings[k][c];
        year.weightInDiscards[k][c] = dying > 0 ? dyingWeight / dying : first.weightInDiscards[k][c];
    }
}
