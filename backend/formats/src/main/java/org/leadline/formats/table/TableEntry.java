package org.leadline.formats.table;

import java.util.List;
import org.leadline.engine.definition.Words;

/**
 * A column with its role.
 *
 * @param corrected whether the user gave that role
 * @param roles those that it may be given
 * @param once false for a column of a long table that repeats a year's value beside each series
 */
record TableEntry(TableColumn column, Meaning meaning, Guess guess, boolean corrected, List<Role> roles, boolean once) {

    Role role() {
        return meaning.role();
    }

    boolean isGuess() {
        return !corrected && guess.unsure();
    }

    TableEntry unused(String why) {
        return new TableEntry(column, Meaning.of(Role.IGNORED), guess.unused(why), false, roles, once);
    }

    /** Such as "columns 2 and 3". */
    static String both(TableColumn first, TableColumn second) {
        return Character.isDigit(first.id().charAt(0))
                        && Character.isDigit(second.id().charAt(0))
                ? "columns " + first.id() + " and " + second.id()
                : "the series " + Words.quote(first.name()) + " and " + Words.quote(second.name());
    }
}
