package org.leadline.formats.table;

import org.leadline.engine.definition.Keyed;

/** What a column of a data file holds. A series of a long table, or a row of the openMSE layout, counts as a column. */
public enum Role implements Keyed {
    YEAR("year", "Year"),
    CATCH("catch", "Catch"),
    CATCH_PART("add-to-catch", "Add to the catch"),
    TAC("tac", "TAC"),
    ABC("abc", "ABC, before buffer and cap"),
    EFFORT("advised-effort", "Advised effort"),
    INDEX("index", "Index"),
    INDEX_PART("add-to-index", "Add up to one index"),
    CV("cv", "CV"),
    SE("se", "Standard error"),
    AGE_SAMPLE("age-sample", "Numbers sampled at this age"),
    LENGTH_SAMPLE("length-sample", "Numbers sampled at this length"),
    AGE("age", "Ages of a long table"),
    LENGTH("length", "Lengths: middles of classes"),
    LENGTH_FROM("length-from", "Lengths: lower bounds of classes"),
    STOCK("stock", "Names of stocks"),
    SERIES("series", "Series names of a long table"),
    VALUE("value", "Values of a long table"),
    IGNORED("ignore", "Not used"),
    /** What its name says, such as a mean length, which only data-limited methods read. */
    AS_NAMED("as-named", "As named");

    private final String key;
    private final String label;

    Role(String key, String label) {
        this.key = key;
        this.label = label;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether a column with this role can have a CV. */
    public boolean takesCv() {
        return this == CATCH || this == INDEX || this == VALUE;
    }

    /** Whether a column with this role holds the errors of another. */
    public boolean isError() {
        return this == CV || this == SE;
    }
}
