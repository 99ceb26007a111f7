package org.leadline.formats.atage;

/** Assessments leave a weight in the catch at 0 or NA where no such fish were caught, but a projection may catch them. */
final class CatchWeights {
    private CatchWeights() {}

    static AtAge orElse(YearsAndAges span, AtAge given, AtAge otherwise) {
        return span.table(
                (y, a) -> given.at(y, a) > 0 && Double.isFinite(given.at(y, a)) ? given.at(y, a) : otherwise.at(y, a));
    }
}
