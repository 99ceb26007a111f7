package org.leadline.service.data;

import org.leadline.engine.observation.DataSet;
import org.leadline.service.library.LibraryVersion;

/**
 * One version of a data set, with its data as the engine takes them.
 *
 * @param unit of the catches; empty where none was given
 */
public record StoredData(LibraryVersion version, String description, String unit, DataSet data) {
    /** Other data in place of these, to be saved as the next version. */
    public StoredData with(String otherUnit, DataSet otherData) {
        return new StoredData(version, description, otherUnit, otherData);
    }

    /** The data, as messages name them. */
    public String label() {
        return version.name() + " (version " + version.number() + ")";
    }
}
