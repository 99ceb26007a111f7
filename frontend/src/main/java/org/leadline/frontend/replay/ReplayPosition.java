package org.leadline.frontend.replay;

import org.leadline.engine.study.Study;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Query;
import org.leadline.service.runs.Run;

/**
 * One year of one simulation of a run. Addresses count OMs and MPs from 1.
 *
 * @param om a position in the study, from 0, as is {@code mp}
 * @param simulation counted from 1
 * @param year a year of the projection
 */
public record ReplayPosition(int om, int mp, int simulation, int year) {

    /** The first simulation, in the first year in which the MP sets the TAC. */
    public static ReplayPosition firstAdvice(Study study, int om, int mp) {
        return new ReplayPosition(om, mp, 1, study.firstUpdates(om)[mp]).within(study);
    }

    static ReplayPosition of(Query query, Study study) {
        int om = query.number("om", 1, study.operatingModels().size()).orElse(1) - 1;
        int mp = query.number("mp", 1, study.procedures().size()).orElse(1) - 1;
        ReplayPosition first = firstAdvice(study, om, mp);
        return new ReplayPosition(
                om,
                mp,
                query.number("sim", 1, study.simulations()).orElse(1),
                query.number("year", first.firstYear(study), first.lastYear(study))
                        .orElse(first.year()));
    }

    public String href(Run run) {
        return Links.run(run.projectId(), run.id()) + "/replay?om=" + (om + 1) + "&mp=" + (mp + 1) + "&sim="
                + simulation + "&year=" + year;
    }

    int firstYear(Study study) {
        return study.model(om).years().lastHistorical() + 1;
    }

    int lastYear(Study study) {
        return firstYear(study) + study.projectionYears() - 1;
    }

    /** The same, in the nearest year of this OM's projection. */
    ReplayPosition within(Study study) {
        return new ReplayPosition(om, mp, simulation, Math.max(firstYear(study), Math.min(year, lastYear(study))));
    }
}
