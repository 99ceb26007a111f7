package org.leadline.formats.table;

/**
 * The role that a column gets unless the user gives another.
 *
 * @param unsure whether advice that reads the column must warn of it
 * @param reason why it is not used, as the end of a sentence; may be empty
 */
record Guess(Role role, HeadingKind quantity, boolean unsure, String reason) {

    static Guess of(Role role) {
        return new Guess(role, HeadingKind.OTHER, false, "");
    }

    Guess as(Role other) {
        return new Guess(other, quantity, false, "");
    }

    Guess unused(String why) {
        return new Guess(Role.IGNORED, quantity, false, why);
    }
}
