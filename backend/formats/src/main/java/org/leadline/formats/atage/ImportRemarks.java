package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.List;

/** What an import has to say. Warnings are failures of its check; caveats are none, but every run repeats them too. */
record ImportRemarks(List<String> notes, List<String> warnings, List<String> caveats) {
    ImportRemarks() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void note(String note) {
        notes.add(note);
    }

    void leaveOutIndex(String name, String reason) {
        note("The index " + name + " is left out: " + reason + ".");
    }
}
