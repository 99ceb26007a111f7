package org.leadline.formats.definition;

import java.util.List;

/** The description of an imported OM, so that the notes of the import stay with it. */
public final class Provenance {
    private static final int LONGEST = 9_900;

    private Provenance() {}

    /** The opening sentence and a line for each note, as far as a description's length allows. */
    public static String describe(String opening, List<String> notes) {
        StringBuilder text = new StringBuilder(opening);
        for (int i = 0; i < notes.size(); i++) {
            if (text.length() + notes.get(i).length() > LONGEST) {
                return text + "\n- " + (notes.size() - i) + " more notes were shown at import.";
            }
            text.append("\n- ").append(notes.get(i));
        }
        return text.toString();
    }
}
