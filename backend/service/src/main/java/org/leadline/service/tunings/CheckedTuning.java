package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.formats.tuning.Tuner;
import org.leadline.formats.tuning.TuningFiles;
import org.leadline.service.queue.Work;
import org.leadline.service.runs.CheckedStudy;
import org.leadline.service.support.JsonText;

/** A self-contained tuning that has passed its checks, in the two parts that are stored. */
record CheckedTuning(Tuner tuner, CheckedStudy study, String search) {
    static CheckedTuning of(JsonNode given) {
        ObjectNode json = TuningFiles.resolve(given);
        Tuner tuner = Tuner.of(json);
        var study = new CheckedStudy(tuner.study(), Work.Input.of(json.remove("study")));
        return new CheckedTuning(tuner, study, JsonText.of(json));
    }
}
