package org.leadline.service.views;

import java.time.Instant;
import java.util.List;

/** Charts and tables from a project's runs, in order and with captions. They are drawn anew whenever it is opened. */
public record Report(
        long id,
        long projectId,
        String title,
        String introduction,
        boolean archived,
        String author,
        Instant createdAt,
        List<Item> items) {
    /** One chart or table of a view, by the name that the view gives it. */
    public record Item(long id, ViewAddress address, String exhibit, String caption) {}
}
