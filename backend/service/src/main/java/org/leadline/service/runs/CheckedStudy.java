package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.queue.Work;

/** A self-contained study that has passed its checks, with the text from which workers will read it. */
public record CheckedStudy(Study study, Work.Input input) {
    public static CheckedStudy of(JsonNode json) {
        return new CheckedStudy(Definitions.study(json), Work.Input.of(json));
    }
}
