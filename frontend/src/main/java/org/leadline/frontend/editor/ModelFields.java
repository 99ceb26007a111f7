package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import org.leadline.engine.model.History;
import org.leadline.engine.model.HockeyStick;
import org.leadline.engine.model.RickerPower;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Shepherd;
import org.leadline.engine.model.SurvivalCurve;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.Fields;

/** What the OM form knows beyond the declared parameters. */
final class ModelFields {
    /** The schedules that are one share for all ages. */
    private static final Pattern SHARE = Pattern.compile(
            "(seasons\\.recruits|fleets\\[\\d+]\\.seasonalEffort|(areas|sexes)\\[\\d+]\\.recruits)\\b.*");

    private static final Pattern OF_SEASONS = Pattern.compile("seasons\\.recruits|fleets\\[\\d+]\\.seasonalEffort");
    private static final Pattern OF_AREAS =
            Pattern.compile(".*]\\.area|areas\\[\\d+]\\.(movement|recruits|shareOfNumbers)");

    private ModelFields() {}

    static Fields create() {
        return new Fields()
                .with(DraftPlace::holdsDraws, (row, slot) -> row.addParts(new DrawsField(slot)))
                .without(History.Conditioned.class)
                .without(ModelFields::isTooDetailedForAShare)
                .starting(HockeyStick.class, Json.object().putNull("r0").put("breakpoint", 0.2))
                .starting(Shepherd.class, curveWithPower())
                .starting(RickerPower.class, curveWithPower())
                .starting(
                        SurvivalCurve.class,
                        Json.object().putNull("r0").put("zFraction", 0.5).put("beta", 1))
                .hiding(slot -> slot.value().isMissingNode() && hasNoEffect(slot));
    }

    /** At a power of 1 these are Beverton-Holt and Ricker, so that choosing one keeps the curve of its relative. */
    private static JsonNode curveWithPower() {
        return Json.object().putNull("r0").put("steepness", 0.75).put("power", 1);
    }

    private static boolean isTooDetailedForAShare(DraftPlace slot, Class<?> variant) {
        return SHARE.matcher(slot.path()).matches()
                && Schedule.class.isAssignableFrom(variant)
                && variant != Schedule.ByYear.class
                && variant != Schedule.BySeason.class
                && !(variant == Schedule.BySex.class && !slot.path().startsWith("fleets"));
    }

    private static boolean hasNoEffect(DraftPlace slot) {
        JsonNode model = slot.wholeDefinition();
        String path = slot.path();
        if (OF_SEASONS.matcher(path).matches()) {
            return model.at("/seasons/lengths").size() < 2;
        }
        if (OF_AREAS.matcher(path).matches()) {
            return model.path("areas").size() < 2;
        }
        return path.endsWith("].stay")
                && model.path("areas")
                        .valueStream()
                        .anyMatch(area -> !area.path("movement").isEmpty());
    }
}
