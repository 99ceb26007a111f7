package org.leadline.frontend.shell;

import com.vaadin.flow.router.BeforeEvent;
import java.util.function.Function;
import org.leadline.service.library.ItemKind;
import org.leadline.service.runs.Run;
import org.leadline.service.support.RefusedException;

/** The addresses of pages, so that views can link to each other without depending on each other. */
public final class Links {
    public static final String PROJECTS = "projects";
    public static final String ACCOUNT = "account";
    public static final String WORKERS = "workers";

    private Links() {}

    public static String project(long project) {
        return PROJECTS + "/" + project;
    }

    public static String section(long project, String section) {
        return section.isEmpty() ? project(project) : project(project) + "/" + section;
    }

    public static String library(long project, ItemKind kind) {
        return section(
                project,
                switch (kind) {
                    case OPERATING_MODEL -> "oms";
                    case PROCEDURE -> "mps";
                    case MODEL_SET -> "sets";
                    case DATA_SET -> "data";
                });
    }

    public static String item(long project, ItemKind kind, long item) {
        return library(project, kind) + "/" + item;
    }

    public static String catalogue(long project) {
        return section(project, "catalogue");
    }

    public static String assess(long project) {
        return section(project, "assess");
    }

    public static String runs(long project) {
        return section(project, "runs");
    }

    public static String newRun(long project) {
        return runs(project) + "/new";
    }

    public static String run(long project, long run) {
        return runs(project) + "/" + run;
    }

    public static String report(long project, long report) {
        return section(project, "reports") + "/" + report;
    }

    public static String newConditioning(long project) {
        return section(project, "conditionings/new");
    }

    public static String conditioning(long project, long conditioning) {
        return section(project, "conditionings/" + conditioning);
    }

    public static String tunings(long project) {
        return section(project, "tunings");
    }

    public static String newTuning(long project) {
        return tunings(project) + "/new";
    }

    public static String tuning(long project, long tuning) {
        return tunings(project) + "/" + tuning;
    }

    public static String history(long project, ItemKind kind, long item) {
        return item(project, kind, item) + "/history";
    }

    /** The run that an address names, which must belong to the project that it names. */
    public static Run run(BeforeEvent event, Function<Long, Run> find) {
        Run run = find.apply(id(event, "run"));
        if (run.projectId() != id(event, "project")) {
            throw RefusedException.notFound("This project has no run " + run.id() + ".");
        }
        return run;
    }

    /** The id that a route parameter holds. Anything else is refused as not found. */
    public static long id(BeforeEvent event, String parameter) {
        return event.getRouteParameters()
                .get(parameter)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElseThrow(() -> RefusedException.notFound("There is no such " + parameter + "."));
    }
}
