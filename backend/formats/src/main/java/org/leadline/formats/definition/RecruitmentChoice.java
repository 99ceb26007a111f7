package org.leadline.formats.definition;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Words;

/** Where the future recruits of an imported assessment come from. */
public enum RecruitmentChoice implements Keyed {
    ASSESSMENT("The assessment's own"),
    BEVERTON_HOLT("Beverton-Holt"),
    RICKER("Ricker"),
    HOCKEY_STICK("Hockey stick"),
    RESAMPLE("Resampled history");

    private final String label;

    RecruitmentChoice(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** The choice with a key, or null for none. A mistaken key is refused under the name of its option. */
    public static @Nullable RecruitmentChoice of(@Nullable String key, String option) {
        if (key == null) {
            return null;
        }
        List<String> keys = Arrays.stream(values()).map(Keyed::key).toList();
        return Arrays.stream(values())
                .filter(choice -> choice.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        option, "cannot be " + Words.quote(key) + "; " + Words.choices(key, keys)));
    }
}
