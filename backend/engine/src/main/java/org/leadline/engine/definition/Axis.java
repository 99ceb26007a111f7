package org.leadline.engine.definition;

/** What the entries of a list or a map stand for, so that a form can label them. */
public enum Axis {
    NONE,
    SEX,
    AGE,
    FLEET,
    AREA,
    INDEX,
    YEAR,
    /** One entry for each year from the first to the last historical one. */
    HISTORICAL_YEAR,
    SIMULATION,
    SEASON
}
