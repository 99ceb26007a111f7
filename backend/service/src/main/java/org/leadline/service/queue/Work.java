package org.leadline.service.queue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.JsonText;
import org.leadline.worker.messaging.ContentHash;
import org.leadline.worker.messaging.WorkKind;

/** Something for the workers to do: so many simulations of each of some models, cut into jobs. */
public interface Work {
    WorkKind kind();

    Input input();

    Size size();

    /** In the order in which they are to be dispatched. */
    List<Job> jobs();

    /** What a message calls a job that has failed. */
    String label(Job job);

    /** Work of one group takes turns with other work as if it were one, and its changes are announced under this id too. */
    default @Nullable Long group() {
        return null;
    }

    /** The text that workers read. Jobs name it by its hash. */
    record Input(String text, String hash) {
        public static Input of(JsonNode json) {
            String text = JsonText.of(json);
            return new Input(text, ContentHash.of(text));
        }
    }

    /** Its product is what counts against an account's limit. */
    record Size(int models, int simulations, int procedures) {}

    /** A range of one model's simulations. */
    record Job(int modelIndex, int firstSimulation, int simulations, int blockSize) {}
}
