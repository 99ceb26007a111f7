package org.leadline.formats.importing;

import java.util.List;
import java.util.Map;

/** Why a parameter of an openMSE OM has no place in Leadline's. */
final class UnusedSlots {
    private static final List<Map.Entry<String, String>> REASONS = List.of(
            Map.entry("nsim|proyears|seed", "set in the study, not in the OM"),
            Map.entry("interval", "set in each MP's schedule"),
            Map.entry("pstar|reps", "an MP gives one TAC, not a sample of them"),
            Map.entry("recgrad", "openMSE does not use it either; give regimes in the OM"),
            Map.entry("Mexp", "M is given by age"),
            Map.entry("Period|Amplitude", "MSEtool 3 has no cycles in recruitment either; give regimes in the OM"),
            Map.entry("Spat_targ", "effort follows vulnerable biomass, as with a value of 1"),
            Map.entry("MPA", "MSEtool 3 passes over past closures too; only TRUE closes Area 1"),
            Map.entry(
                    "(Abs)?SelYears|(L5|LFS|Vmax)(Lower|Upper)",
                    "a change in selectivity needs its years, and a value in each of these rows"),
            Map.entry("TAE(SD|Frac)", "effort has the same implementation error as the TAC"),
            Map.entry("SizeLim(SD|Frac)", "size limits are followed without error"),
            Map.entry("Ibiascv", "an index is relative, so its bias changes nothing"),
            Map.entry("(LFC|LFS)biascv", "MPs know the lengths at selection without error"),
            Map.entry("Eobs|CALcv|.*biascv", "MPs do not observe this quantity"),
            Map.entry("Latitude|Longitude|Sponsor", "only describes the fishery"));

    private UnusedSlots() {}

    static String reason(String name) {
        return REASONS.stream()
                .filter(reason -> name.matches("(?i)" + reason.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("not a parameter that Leadline knows on this sheet");
    }
}
