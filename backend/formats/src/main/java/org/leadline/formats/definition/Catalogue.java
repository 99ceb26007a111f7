package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.Measures;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Assessed;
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
     * @param lacks what the fishery would need for it, in words; empty where it can run
     * @param canBeChosen whether it works when asked for: an OM also simulates data that its fishery does not have
     */
    public record Entry(
            Presets.Preset preset,
            Procedure procedure,
            List<Kind> advice,
            List<Datum> reads,
            List<String> lacks,
            boolean canBeChosen) {
        public Entry(
                Presets.Preset preset, Procedure procedure, List<Kind> advice, List<Datum> reads, List<String> lacks) {
            this(preset, procedure, advice, reads, lacks, lacks.isEmpty());
        }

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

    /** Every preset, checked against what the fisheries of all of the settings have, of which there may be none. */
    public static List<Entry> against(List<Setting> settings) {
        List<Setting> fisheries = settings.stream().map(Setting::ofFishery).toList();
        return Presets.list().stream()
                .map(preset -> entry(preset, settings, fisheries))
                .toList();
    }

    /** The MP of a screening: the preset, updated at the interval unless it has a schedule of its own. */
    public static ObjectNode every(int interval, Entry entry) {
        ObjectNode procedure = entry.preset().json().deepCopy();
        if (!procedure.has("schedule")) {
            procedure.putObject("schedule").put("interval", interval);
        }
        return procedure;
    }

    private static Entry entry(Presets.Preset preset, List<Setting> settings, List<Setting> fisheries) {
        Procedure procedure = preset.procedure();
        List<String> lacks = lacks(procedure, fisheries);
        return new Entry(
                preset,
                procedure,
                kindsOf(procedure),
                procedure.reads().stream().sorted().toList(),
                lacks,
                lacks.isEmpty() || lacks(procedure, settings).isEmpty());
    }

    /** The data that are missing; where none are, whatever else is in the way. */
    private static List<String> lacks(Procedure procedure, List<Setting> settings) {
        Set<Datum> missing = EnumSet.noneOf(Datum.class);
        for (Setting setting : settings) {
            missing.addAll(setting.lacks(procedure.reads()));
            if (procedure.rule() instanceof Assessed rule) {
                missing.addAll(setting.lacks(rule.assessment()));
            }
        }
        if (!missing.isEmpty()) {
            return missing.stream().map(Datum::label).toList();
        }
        Problems problems = new Problems();
        settings.forEach(setting -> procedure.checkAgainst(setting, problems));
        return problems.list().stream().map(Problem::message).distinct().toList();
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
            json.put("canBeChosen", entry.canBeChosen())
                    .put("yardstick", entry.procedure().rule().usesTruth());
        }
        return list;
    }
}
