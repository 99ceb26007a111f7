package org.leadline.frontend.catalogue;

import com.vaadin.flow.router.QueryParameters;
import java.util.Map;
import java.util.TreeMap;
import org.leadline.formats.definition.Catalogue;
import org.leadline.frontend.shell.Query;

/**
 * What the catalogue page shows, as its address holds it. Empty text leaves a filter off.
 *
 * @param subject the id of the library item to check against
 * @param needs the key of a kind of data, or {@link #CATCHES}
 * @param advised whether each preset's advice on a data set is shown
 */
record CatalogueQuery(
        String subject, String advice, String needs, String search, boolean onlyFeasible, boolean advised) {
    /** As {@link #needs}: nothing but catches. */
    static final String CATCHES = "catches";

    static CatalogueQuery of(Query query) {
        return new CatalogueQuery(
                query.text("on").orElse(""),
                query.text("advice").orElse(""),
                query.text("needs").orElse(""),
                query.text("search").orElse(""),
                query.is("only", "feasible"),
                query.is("show", "advice"));
    }

    QueryParameters parameters() {
        Map<String, String> query = new TreeMap<>(Map.of(
                "on",
                subject,
                "advice",
                advice,
                "needs",
                needs,
                "search",
                search,
                "only",
                onlyFeasible ? "feasible" : "",
                "show",
                advised ? "advice" : ""));
        query.values().removeIf(String::isEmpty);
        return QueryParameters.simple(query);
    }

    boolean includes(Catalogue.Entry entry) {
        return (advice.isEmpty()
                        || entry.advice().stream().anyMatch(kind -> kind.key().equals(advice)))
                && (needs.isEmpty()
                        || (needs.equals(CATCHES)
                                ? entry.needs().isEmpty()
                                : entry.needs().stream()
                                        .anyMatch(group -> group.key().equals(needs))))
                && (!onlyFeasible || entry.canRun())
                && entry.preset().matches(search);
    }
}
