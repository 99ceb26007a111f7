package org.leadline.engine.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;

/** Checks the baselines that the OMs of a study or a set name. */
public final class Baselines {
    private Baselines() {}

    /** An OM by its name, with that of its baseline and the place for problems with that. */
    public record Link(
            String name, boolean robustness, @Nullable String baseline, Problems place) {}

    public static void check(List<Link> links) {
        Map<String, Link> byName = new LinkedHashMap<>();
        links.forEach(link -> byName.putIfAbsent(link.name(), link));
        boolean hasReference = links.stream().anyMatch(link -> !link.robustness());
        for (Link link : links) {
            String baseline = link.baseline();
            if (baseline == null) {
                continue;
            }
            String name = Words.quote(link.name());
            List<String> others = byName.keySet().stream()
                    .filter(other -> !other.equals(link.name()))
                    .toList();
            if (!link.robustness()) {
                link.place()
                        .add(name + " is a reference OM, and only a robustness OM has a baseline; give it that role");
            } else if (baseline.equals(link.name())) {
                link.place().add(name + " cannot be its own baseline; name the OM that it departs from");
            } else if (link.place().requireKnown("OM", baseline, others)) {
                List<String> chain = chainFrom(link, byName);
                if (chain.lastIndexOf(link.name()) > 0) {
                    link.place()
                            .add("these baselines form a cycle: "
                                    + chain.stream().map(Words::quote).collect(Collectors.joining(" → ")));
                } else if (!hasReference) {
                    link.place()
                            .add("without a reference OM, " + name
                                    + " stands in for one, and so can have no baseline; give " + Words.quote(baseline)
                                    + " the role of reference");
                }
            }
        }
    }

    /** The names from baseline to baseline, up to the first that has none or comes again. */
    private static List<String> chainFrom(Link start, Map<String, Link> byName) {
        List<String> chain = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Link link = start; link != null; link = seen.add(link.name()) ? byName.get(link.baseline()) : null) {
            chain.add(link.name());
        }
        return chain;
    }
}
