package org.leadline.frontend.data;

import java.util.Optional;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Query;
import org.leadline.service.library.ItemKind;

/** The addresses of the pages for data sets and advice, and the ids in their queries. */
public final class DataLinks {
    private DataLinks() {}

    public static String dataSets(long project) {
        return Links.library(project, ItemKind.DATA_SET);
    }

    public static String upload(long project) {
        return dataSets(project) + "/new";
    }

    public static String version(long project, long item, int number) {
        return Links.item(project, ItemKind.DATA_SET, item) + "?version=" + number;
    }

    public static String advice(long project) {
        return Links.section(project, "advice");
    }

    public static String circumstances(long project) {
        return advice(project) + "/circumstances";
    }

    public static Optional<Long> id(Query query, String name) {
        return query.number(name, 1, Integer.MAX_VALUE).map(Integer::longValue);
    }
}
