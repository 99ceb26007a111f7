package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.study.Study;
import org.leadline.frontend.shell.Figures;
import org.leadline.service.library.ItemKind;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;

/** What differs between two runs besides their MPs, and so stands in the way of comparing them. */
final class RunDifferences {
    private static final int MOST_NAMED = 4;

    /** One of the runs. */
    record Side(Run run, Study study, List<RunInput> inputs) {
        Map<String, Integer> models() {
            return IntStream.range(0, study.operatingModels().size())
                    .boxed()
                    .collect(Collectors.toMap(
                            om -> study.model(om).name(), om -> om, (first, same) -> first, LinkedHashMap::new));
        }

        String version(ItemKind kind, int position) {
            return inputs.stream()
                    .filter(input -> input.kind() == kind && input.position() == position)
                    .map(input -> "version " + input.version())
                    .findFirst()
                    .orElse("no stored version");
        }
    }

    private RunDifferences() {}

    /** Sentences; none where only the MPs differ. */
    static List<String> between(Side one, Side other) {
        List<String> found = new ArrayList<>();
        if (one.run().seed() != other.run().seed()) {
            found.add("The seeds differ (" + one.run().seed() + " and "
                    + other.run().seed() + "), so the two runs met different futures.");
        }
        List<String> changed = new ArrayList<>();
        List<String> redrawn = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        Map<String, Integer> others = other.models();
        one.models().forEach((name, om) -> {
            Integer twin = others.remove(name);
            if (twin != null && !one.study().randomKey(om).equals(other.study().randomKey(twin))) {
                redrawn.add(name);
            }
            if (twin == null) {
                unmatched.add(name);
            } else if (!one.study().model(om).equals(other.study().model(twin))) {
                changed.add(name + " (" + one.version(ItemKind.OPERATING_MODEL, om) + " and "
                        + other.version(ItemKind.OPERATING_MODEL, twin) + ")");
            }
        });
        unmatched.addAll(others.keySet());
        if (!changed.isEmpty()) {
            found.add("The OM versions differ: " + some(changed) + ".");
        }
        if (!redrawn.isEmpty()) {
            found.add("The baselines differ, and so do the futures of " + some(redrawn) + ".");
        }
        if (!unmatched.isEmpty()) {
            found.add("Only one of the runs has " + some(unmatched) + ".");
        }
        if (!one.run().engineVersion().equals(other.run().engineVersion())) {
            found.add("The engine versions differ (" + one.run().engineVersion() + " and "
                    + other.run().engineVersion() + ").");
        }
        if (one.study().projectionYears() != other.study().projectionYears()) {
            found.add("The projections differ in length (" + one.study().projectionYears() + " and "
                    + other.study().projectionYears() + " years).");
        }
        if (!one.study().fixedTacs().equals(other.study().fixedTacs())) {
            found.add("The fixed TACs differ.");
        }
        if (other.run().status() != WorkStatus.COMPLETED) {
            found.add("Run " + other.run().number() + " is not complete: it has "
                    + Figures.whole(other.run().completedSimulations()) + " of "
                    + Figures.count(other.run().totalSimulations(), "simulation") + ".");
        }
        return found;
    }

    private static String some(List<String> names) {
        return Figures.some(names, "; ", MOST_NAMED);
    }
}
