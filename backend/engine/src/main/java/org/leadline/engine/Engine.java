package org.leadline.engine;

/** Facts about this build of the engine. */
public final class Engine {
    /** Changes whenever the same study and seed could give other numbers. Runs are pinned to it. */
    public static final String VERSION = "3";

    private Engine() {}
}
