package org.leadline.service.archive;

import java.util.List;
import java.util.Map;

/** What becomes of each table in an archive. A test fails for a table that is in neither list. */
final class ArchivedTables {
    private static final String OWN = "project_id = :project";
    private static final String OF_ITEM = "item_id in (select id from library_item where " + OWN + ")";
    private static final String OF_TUNING = "tuning_id in (select id from tuning where " + OWN + ")";
    /** The work of an evaluation is deleted when that ends. */
    private static final String KEPT_WORK = OWN + " and group_id is null";

    private static final String OF_RUN = "run_id in (select id from run where " + OWN + ")";

    /** In the order of import: a table comes after those that its foreign keys point into. */
    static final List<ArchivedTable> CARRIED = List.of(
            ArchivedTable.of("project", "id = :project").onArrival(ImportRules::project),
            ArchivedTable.of("library_item", OWN).onArrival(ImportRules::item),
            ArchivedTable.of("library_version", OF_ITEM).onArrival(ImportRules::version),
            ArchivedTable.of(
                            "study",
                            "content_hash in (select study_hash from work where " + KEPT_WORK
                                    + " union select study_hash from tuning where " + OWN + ")")
                    .onArrival(ImportRules::study),
            ArchivedTable.of("tuning", OWN).onArrival(ImportRules::work).onArrival(ImportRules::tuning),
            ArchivedTable.of("work", KEPT_WORK)
                    .onArrival(ImportRules::work)
                    .onArrival((row, arrival) -> row.putNull("group_id")),
            ArchivedTable.of("run", OWN),
            ArchivedTable.of("run_input", OF_RUN),
            ArchivedTable.of("result_block", "work_id in (select id from work where " + KEPT_WORK + ")"),
            ArchivedTable.of("tuning_input", OF_TUNING),
            ArchivedTable.of("evaluation", OF_TUNING + " and work_id is null"),
            ArchivedTable.of("tuning_file", OF_TUNING),
            ArchivedTable.of("tuned_procedure", "evaluation_id in (select id from evaluation where " + OF_TUNING + ")"),
            ArchivedTable.of("saved_view", OF_RUN),
            ArchivedTable.of("report", OWN),
            ArchivedTable.of("report_item", "report_id in (select id from report where " + OWN + ")"),
            ArchivedTable.of("adopted_advice", OWN),
            ArchivedTable.of("conditioning", OWN).onArrival((row, arrival) -> arrival.renumberJson(row, "request")),
            ArchivedTable.of("comment", OWN).onArrival(ImportRules::subject),
            ArchivedTable.of("shortlist", OF_ITEM),
            ArchivedTable.of("activity", OWN).onArrival(ImportRules::subject));

    /** Each with the reason. */
    static final Map<String, String> LEFT_OUT = Map.of(
            "account", "credentials; authors travel by name",
            "api_token", "credentials",
            "login", "credentials",
            "login_attempt", "belongs to the server",
            "invitation", "grants access",
            "guest_link", "grants access",
            "project_member", "grants access; whoever imports is the only member",
            "job", "work under way arrives cancelled",
            "worker", "belongs to the server");

    private ArchivedTables() {}
}
