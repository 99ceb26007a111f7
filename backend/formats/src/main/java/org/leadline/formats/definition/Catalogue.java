package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.Measures;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.text.Json;

/** The presets by what they advise and read, and whether they can run somewhere. */
public final class Catalogue {
    private Catalogue() {}

    public enum Kind implements Keyed {
        TAC("TAC"),
        EFFORT("Effort"),
        SIZE("Size limit"),
        SPATIAL("Closed area");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /**
     * A preset, with what keeps it from running.
     *
     * @param reads what it needs beyond catches
     * @param lacks in words; empty where it can run
     */
    public record Entry(
            Presets.Preset preset, Procedure procedure, List<Kind> advice, List<Datum> reads, List<String> lacks) {
        public String name() {
            return preset.name();
        }

        public boolean canRun() {
            return lacks.isEmpty();
        }

        public List<Datum.Group> needs() {
            return reads.stream().map(Datum::group).distinct().sorted().toList();
        }
    }

    /** Every preset, checked against all of the settings, of which there may be none. */
    public static List<Entry> against(List<Setting> settings) {
        return Presets.list().stream().map(preset -> entry(preset, settings)).toList();
    }

    /** The MP of a screening: the preset, updated at the interval unless it has a schedule of its own. */
    public static ObjectNode every(int interval, Entry entry) {
        ObjectNode procedure = entry.preset().json().deepCopy();
        if (!procedure.has("schedule")) {
            procedure.putObject("schedule").put("interval", interval);
        }
        return procedure;
    }

    private static Entry entry(Presets.Preset preset, List<Setting> settings) {
        Procedure procedure = preset.procedure();
        Set<Datum> reads = procedure.reads();
        List<String> lacks = settings.stream()
                .flatMap(setting -> setting.lacks(reads).stream())
                .distinct()
                .sorted()
                .map(Datum::label)
                .toList();
        if (lacks.isEmpty()) {
            Problems problems = new Problems();
            settings.forEach(setting -> procedure.checkAgainst(setting, problems));
            lacks = problems.list().stream()
                    .map(problem -> problem.message().replaceFirst("^.*?needs (.*), which .* does not give$", "$1"))
                    .distinct()
                    .toList();
        }
        return new Entry(
                preset, procedure, kindsOf(procedure), reads.stream().sorted().toList(), lacks);
    }

    /** Unchanged effort beside another measure is no advice of its own. */
    private static List<Kind> kindsOf(Procedure procedure) {
        Measures measures = procedure.measures();
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (measures.limitsSize()) {
            kinds.add(Kind.SIZE);
        }
        if (measures.closesAreas()) {
            kinds.add(Kind.SPATIAL);
        }
        if (!procedure.rule().advisesEffort()) {
            kinds.add(Kind.TAC);
        } else if (kinds.isEmpty()) {
            kinds.add(Kind.EFFORT);
        }
        return List.copyOf(kinds);
    }

    /** Entries as {@code ./leadline catalogue} and the API list them. */
    public static ArrayNode json(List<Entry> entries) {
        ArrayNode list = Json.object().arrayNode();
        for (Entry entry : entries) {
            ObjectNode json = list.addObject()
                    .put("name", entry.name())
                    .put("description", entry.preset().description())
                    .put("source", entry.preset().source());
            entry.advice().stream().map(Kind::key).forEach(json.putArray("advice")::add);
            entry.reads().stream().map(Datum::key).forEach(json.putArray("reads")::add);
            entry.lacks().forEach(json.put("canRun", entry.canRun()).putArray("lacks")::add);
        }
        return list;
    }
}
