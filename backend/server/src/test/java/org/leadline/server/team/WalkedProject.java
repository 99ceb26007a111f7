package org.leadline.server.team;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.options.AriaRole;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.Fits;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** A project with one of everything and a member in each role, and the values that {@code access.txt} names in it. */
final class WalkedProject {
    /** In the name of the project and of all that it holds. */
    static final String MARK = "Confidential";

    private static final Pattern NAME = Pattern.compile("<([a-z-]+)>");

    private final ApiClient admin = SharedServer.api();
    private final Map<String, Colleague> members;
    private final Map<String, Object> values = new HashMap<>();
    private final long id;

    /** The members are given by their role. */
    WalkedProject(Map<String, Colleague> members) {
        this.members = members;
        id = newProject();
        ObjectNode study = Studies.small(MARK, 2);
        study.putArray("operatingModels")
                .addObject()
                .set(
                        "model",
                        Studies.small(MARK, 2)
                                .withObject("/operatingModels/0/model")
                                .put("name", MARK));
        study.putArray("procedures")
                .addObject()
                .put("name", MARK)
                .putObject("rule")
                .put("type", "index-target");
        ObjectNode tuning =
                ((ObjectNode) ApiClient.parse("""
            {"parameter": "tune", "range": [0.5, 2], "target": {"metric": "PGK", "value": 0.5}, "budget": 3}""")).put("procedure", MARK).set("study", study);
        long run = admin.post("/runs?project=" + id, study).path("id").asLong();
        long tuned = admin.post("/tunings?project=" + id, tuning).path("id").asLong();
        JsonNode om = admin.get("/projects/" + id + "/operating-models").get(0);
        JsonNode mp = admin.get("/projects/" + id + "/procedures").get(0);
        String set = "{\"name\": \"%s\", \"members\": [{\"versionId\": %s, \"weight\": 1}]}"
                .formatted(MARK, om.path("versionId"));
        values.putAll(Map.of(
                "project",
                id,
                "run",
                run,
                "tuning",
                tuned,
                "study",
                study,
                "tuning-file",
                tuning,
                "set-definition",
                set));
        values.putAll(Map.of(
                "om",
                om.path("id"),
                "om-version",
                om.path("versionId"),
                "mp",
                mp.path("id"),
                "mp-version",
                mp.path("versionId")));
        values.putAll(Map.of(
                "one",
                1,
                "new",
                "new",
                "member",
                "admin",
                "example",
                "swordfish",
                "run-file",
                "results.zip",
                "tuning-result",
                "tuning.json"));
        values.put("manual-page", "concepts");
        values.put("account", members.get("viewer").id());
        values.put("set", created("/projects/<project>/sets", set).path("id"));
        values.put(
                "comment-of-another",
                created("/runs/<run>/comments", "{\"text\": \"Confidential remark\"}")
                        .path("id"));
        values.put(
                "data-file", "year,catch,index\n2021,100,1.0\n2022,110,0.9\n2023,105,1.1\n2024,95,1.0\n2025,98,1.2\n");
        JsonNode data = created("/projects/<project>/data-sets?name=" + MARK, "<data-file>");
        values.putAll(Map.of("data", data.path("itemId"), "data-version", data.path("id")));
        values.put(
                "guest-secret",
                created("/runs/<run>/links", "{\"name\": \"Walk\"}")
                        .path("path")
                        .asText()
                        .replace("shared/", ""));
        values.put("conditioning-file", Fits.small(MARK).without("factors"));
        values.put(
                "conditioning",
                Fits.awaitEnd(admin, created("/conditionings?project=<project>", "<conditioning-file>"))
                        .path("id"));
        admin.awaitEnd(run);
        await().atMost(LeadlineProcess.PATIENCE)
                .until(() -> admin.get("/tunings/" + tuned).hasNonNull("finishedAt"));
        values.put("report", newReport());
    }

    /** Puts the values in. What a call would use up is made afresh each time. */
    String filled(String template, ApiClient caller) {
        return NAME.matcher(template)
                .replaceAll(name ->
                        Matcher.quoteReplacement(value(name.group(1), caller).toString()));
    }

    /** Changes whenever the project does. */
    long latestActivity() {
        return admin.get("/projects/" + id + "/activity").at("/0/id").asLong();
    }

    private Object value(String name, ApiClient caller) {
        return switch (name) {
            case "new-project" -> newProject();
            case "new-invitation" -> invitation(id).at("/invitation/id");
            case "new-link" ->
                created("/runs/<run>/links", "{\"name\": \"Walk\"}").at("/link/id");
            case "candidate" ->
                created("/projects/<project>/shortlist", "{\"versionId\": <mp-version>}")
                        .at("/0/itemId");
            case "own-token" ->
                (caller.token() == null ? admin : caller)
                        .post("/tokens", Map.of("name", "Walk"))
                        .at("/token/id");
            case "secret-of-another-project" ->
                invitation(SharedServer.newProject("Open to all"))
                        .path("path")
                        .asText()
                        .replace("invitation/", "");
            default -> Objects.requireNonNull(values.get(name), name);
        };
    }

    /** Reports are made in the browser only. */
    private long newReport() {
        Visitor owner = members.get("owner").opens(filled("/projects/<project>/runs/<run>", admin));
        owner.find(AriaRole.BUTTON, "Add to report").first().click();
        owner.press("Add");
        owner.see("which is under Reports");
        owner.follow("Reports");
        return Long.parseLong(owner.page()
                .locator("a[href*='/reports/']")
                .getAttribute("href")
                .replaceFirst(".*/", ""));
    }

    private long newProject() {
        long project = SharedServer.newProject(MARK);
        members.forEach((role, colleague) -> colleague.joins(project, role));
        return project;
    }

    private JsonNode invitation(long project) {
        return admin.post("/projects/" + project + "/invitations", Map.of("name", "Walk", "role", "viewer"));
    }

    private JsonNode created(String path, String body) {
        return admin.post(filled(path, admin), filled(body, admin));
    }
}
