package org.leadline.service.tunings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.TextChecks;

/**
 * MPs to run on a tuning's OMs, seed and settings. With neither list, these are all of its successful answers.
 *
 * @param name left out, the tuning's
 * @param answers positions of the tuning's answers, which are saved first
 * @param procedureVersionIds any MPs from the library
 */
public record TunedRunRequest(@Nullable String name, List<Integer> answers, List<Long> procedureVersionIds) {
    public TunedRunRequest {
        answers = TextChecks.list("answers", answers);
        procedureVersionIds = TextChecks.list("procedureVersionIds", procedureVersionIds);
    }
}
