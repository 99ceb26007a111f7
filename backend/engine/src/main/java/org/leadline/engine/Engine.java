package org.leadline.engine;

import java.util.Set;

/** Facts about this build of the engine. */
public final class Engine {
    /** Changes whenever the same study and seed could give other numbers. Runs are pinned to it. */
    public static final String VERSION = "4";

    private Engine() {}

    /** Whether the runs of an engine version have catches by fleet. */
    public static boolean keepsFleetCatches(String version) {
        return !Set.of("1", "2", "3").contains(version);
    }
}
