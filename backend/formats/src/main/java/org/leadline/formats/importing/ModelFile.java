package org.leadline.formats.importing;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.r.RFile;

/**
 * A file to import, open at its start.
 *
 * @param stored opens it anew as it is stored, for a reader that needs several passes
 * @param covar the covar file that was given with it
 */
record ModelFile(Unpacked content, RFile.Opener stored, Unpacked.@Nullable Opener covar) {
    /** For the kinds of file that have none. */
    void refuseCovar(String kind) {
        if (covar != null) {
            throw new InvalidInputException(
                    "", "is " + kind + ", and a covar file belongs to a Stock Synthesis report");
        }
    }
}
