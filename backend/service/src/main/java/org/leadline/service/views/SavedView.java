package org.leadline.service.views;

/** A named view of a run's results, which the whole project sees. */
public record SavedView(long id, Kind kind, String name, ViewAddress address, String author) {
    public enum Kind {
        /** Everything that a page shows. */
        VIEW,
        /** The filters alone, to be applied to whatever the page shows. */
        PRESET
    }
}
