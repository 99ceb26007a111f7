package org.leadline.engine.model;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;

/** A part of the stock's range. */
public record Area(
        @Param(label = "Name", help = "Such as inshore.") String name,

        @Param(
                label = "Size",
                help = "Its share of the whole range. Left out, it equals the share of fish.",
                range = "(0, 1]",
                openMse = "Size_area_1")
        @Nullable
        Uncertain size,

        @Param(
                label = "Share of the unfished stock",
                help = "Recruits settle, and migrants choose, by these shares.",
                range = "(0, 1]",
                openMse = "Frac_area_1")
        Uncertain unfishedShare,

        @Param(
                label = "Chance of staying",
                help = "Over a year. Give it for one area, and the others balance it.",
                range = "[0, 1]",
                openMse = "Prob_staying")
        @Nullable
        Uncertain stay,

        @Param(
                label = "Movement",
                help =
                        "By area, the share of this one's survivors that moves there at the end of each season. It takes the place of the chance of staying.",
                range = "[0, 1]",
                fallback = "{}",
                axes = Axis.AREA,
                maxItems = 10)
        Map<String, Schedule> movement,

        @Param(
                label = "Share of the recruits",
                help = "Where it changes over the years or differs by sex. Left out, the share of the unfished stock.",
                range = "[0, 1]")
        @Nullable
        Schedule recruits,

        @Param(
                label = "Share of the given numbers",
                help = "Of the numbers at age that the history gives. Left out, as of the recruits.",
                range = "[0, 1]")
        @Nullable
        Schedule shareOfNumbers) {
    /** An area whose fish mix alike at all ages. */
    public Area(String name, @Nullable Uncertain size, Uncertain unfishedShare, @Nullable Uncertain stay) {
        this(name, size, unfishedShare, stay, Map.of(), null, null);
    }

    public Stream<Schedule> schedules() {
        return Stream.concat(movement.values().stream(), Stream.of(recruits, shareOfNumbers))
                .filter(Objects::nonNull);
    }
}
