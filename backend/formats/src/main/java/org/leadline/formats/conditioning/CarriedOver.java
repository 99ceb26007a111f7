package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Control;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.model.Years;

/** Adapts the parts of a base OM that were written for its own history, and notes those that stay as they are. */
final class CarriedOver {
    private final OperatingModel base;
    private final Years years;
    private final List<String> notes;

    /** The years are those of the data. */
    CarriedOver(OperatingModel base, Years years, List<String> notes) {
        this.base = base;
        this.years = years;
        this.notes = notes;
    }

    void adapt(ObjectNode json) {
        movePeriod(json.at("/referencePoints/years"), "reference points");
        movePeriod(json.at("/future/biology/years"), "future biology");
        movePeriod(json.at("/future/selectivity/years"), "future selectivity");
        noteTarget();
        noteRecruitment();
        noteControls();
        json.remove("caveats");
        if (!base.caveats().isEmpty()) {
            notes.add("The base OM's caveats were left out, as its history is replaced: "
                    + base.caveats().stream().map(Words::quote).collect(Collectors.joining(", "))
                    + ". Add those that still hold to the conditioned OM.");
        }
    }

    /** A period moves to the nearest years with data. One that was meant to reach into the projection may still do so. */
    private void movePeriod(JsonNode node, String subject) {
        if (!(node instanceof ObjectNode period)) {
            return;
        }
        YearRange given =
                new YearRange(period.path("from").asInt(), period.path("to").asInt());
        int latest = given.to() > base.years().lastHistorical()
                ? Math.max(given.to(), years.lastHistorical())
                : years.lastHistorical();
        int to = Math.min(latest, Math.max(given.to(), years.first() + given.count() - 1));
        YearRange moved = new YearRange(Math.max(years.first(), to - given.count() + 1), to);
        period.put("from", moved.from()).put("to", moved.to());
        if (!moved.equals(given)) {
            notes.add("The years of the " + subject + ", " + given.inWords()
                    + ", do not lie within the data's. They were moved to " + moved.inWords() + ".");
        } else if (years.lastHistorical() > base.years().lastHistorical()) {
            notes.add("The years of the " + subject + " stay " + given.inWords() + ", though the history now ends in "
                    + years.lastHistorical() + ".");
        }
    }

    private void noteTarget() {
        ReferenceBasis.Target target = base.referencePoints().target();
        if (target instanceof ReferenceBasis.Target.Given) {
            notes.add(
                    "The given reference points are kept as they are. Check that they suit the size of the fitted stock.");
        } else if (!(target instanceof ReferenceBasis.Target.Msy)) {
            notes.add("In place of MSY, the reference points are " + target.inWords() + ".");
        }
    }

    private void noteRecruitment() {
        Recruitment.Regimes regimes = base.recruitment().regimes();
        if (regimes != null && regimes.from() != null && regimes.from() <= years.lastHistorical()) {
            notes.add("The regime that carries on from " + regimes.from()
                    + " keeps its level. The recruitment of its years with data was estimated around that level.");
        }
        Integer fixed = base.recruitment().recruits().higherKey(years.lastHistorical());
        if (fixed != null) {
            notes.add("The recruits that are fixed from " + fixed
                    + " on are kept as they are. Check that they suit the fitted R0.");
        }
    }

    private void noteControls() {
        String fleets = base.fleets().stream()
                .filter(fleet -> !(fleet.control() instanceof Control.ShareOfTac))
                .map(fleet -> Words.quote(fleet.name()))
                .collect(Collectors.joining(", "));
        if (!fleets.isEmpty()) {
            notes.add("The data's catches are taken to include those of " + fleets
                    + ", whose controls act only in projections.");
        }
    }
}
