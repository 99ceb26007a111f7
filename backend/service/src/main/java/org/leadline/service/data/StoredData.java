package org.leadline.service.data;

import org.leadline.engine.observation.DataSet;
import org.leadline.service.library.LibraryVersion;

/**
 * One version of a data set, with its data as the engine takes them.
 *
 * @param unit of the catches; empty where none was given
 */
public record StoredData(LibraryVersion version, String description, String unit, DataSet data) {
    /** The data, as messages name them. */
    public String label() {
        return version.name() + " (version " + version.number() + ")";
    }
}
