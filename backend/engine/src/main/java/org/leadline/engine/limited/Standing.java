package org.leadline.engine.limited;

import org.leadline.engine.observation.Data;
import org.leadline.engine.result.Event;

/** Where management stands when a {@link Method} is asked, and where the method leaves its steps and remarks. */
public interface Standing {
    Data data();

    /** The last TAC above zero, or else the last such catch. */
    double lastOpenTac();

    /** As a multiple of that of the last historical year. */
    double lastEffort();

    /** Whether the MP has not advised before. */
    boolean isFirstAdvice();

    /** Whether any TAC has been set, by the MP or before it. */
    boolean hasTac();

    /** An index value; a zero is noted and treated as missing. */
    double index(int index, int dataYear);

    /** Notes a step, and returns its value. */
    double step(String label, double value);

    void note(Event event);

    /** Puts the MP's other measures in force from now on. */
    void imposeMeasures();
}
