package org.leadline.service.views;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** Collects charts and tables into reports. */
@ApplicationScoped
@Transactional
public class Reports {
    private static final int MOST_ITEMS = 100;

    private final ReportRepository reports;
    private final ReportItemRepository items;
    private final Runs runs;
    private final Access access;
    private final Accounts accounts;
    private final AuditTrail trail;

    Reports(
            ReportRepository reports,
            ReportItemRepository items,
            Runs runs,
            Access access,
            Accounts accounts,
            AuditTrail trail) {
        this.trail = trail;
        this.reports = reports;
        this.items = items;
        this.runs = runs;
        this.access = access;
        this.accounts = accounts;
    }

    /** Newest first, archived ones included. */
    public List<Report> list(User user, long projectId) {
        access.requireRead(user, projectId);
        return reports.list("projectId = ?1 order by id desc", projectId).stream()
                .map(this::toReport)
                .toList();
    }

    public Report get(User user, long reportId) {
        return toReport(readable(user, reportId));
    }

    /** Appends a chart or table to the project's report of that title, which is created if there is none. */
    public Report add(User user, String title, ViewAddress address, String exhibit, String caption) {
        long project = address.checkedProject(user, runs);
        access.requireWrite(user, project);
        String name = TextChecks.name("report", title);
        ReportEntity report = reports.find("projectId = ?1 and title = ?2 and not archived order by id", project, name)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .orElseGet(() -> new ReportEntity(project, name, user.id()));
        reports.persist(report);
        List<ReportItemEntity> earlier = items.of(report.id);
        if (earlier.size() >= MOST_ITEMS) {
            throw RefusedException.conflict("A report holds at most " + MOST_ITEMS + " charts and tables.");
        }
        int position = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).position + 1;
        items.persist(new ReportItemEntity(
                report.id,
                position,
                address,
                TextChecks.name("exhibit", exhibit),
                TextChecks.text("caption", caption)));
        note(user, report, "added " + AuditTrail.quote(caption) + " to");
        return toReport(report);
    }

    public void describe(User user, long reportId, String title, String introduction) {
        ReportEntity report = writable(user, reportId);
        report.title = TextChecks.name("title", title);
        report.introduction = TextChecks.text("introduction", introduction);
        note(user, report, "wrote the introduction " + AuditTrail.quote(report.introduction) + " and the title of");
    }

    public void archive(User user, long reportId, boolean archived) {
        ReportEntity report = writable(user, reportId);
        report.archived = archived;
        note(user, report, archived ? "archived" : "restored");
    }

    public void caption(User user, long reportId, long itemId, String caption) {
        ReportEntity report = writable(user, reportId);
        item(items.of(report.id), itemId).caption = TextChecks.text("caption", caption);
        note(user, report, "wrote the caption " + AuditTrail.quote(caption) + " in");
    }

    /** Swaps an item with the one before or after it, if there is one. */
    public void move(User user, long reportId, long itemId, boolean up) {
        ReportEntity report = writable(user, reportId);
        List<ReportItemEntity> all = items.of(report.id);
        ReportItemEntity item = item(all, itemId);
        int target = all.indexOf(item) + (up ? -1 : 1);
        if (target >= 0 && target < all.size()) {
            int position = item.position;
            item.position = all.get(target).position;
            all.get(target).position = position;
            note(user, report, "reordered");
        }
    }

    public void remove(User user, long reportId, long itemId) {
        ReportEntity report = writable(user, reportId);
        ReportItemEntity item = item(items.of(report.id), itemId);
        items.delete(item);
        note(user, report, "removed " + AuditTrail.quote(item.caption) + " from");
    }

    private void note(User user, ReportEntity report, String deed) {
        trail.record(user.id(), report.projectId, deed + " the report " + AuditTrail.quote(report.title));
    }

    private static ReportItemEntity item(List<ReportItemEntity> all, long itemId) {
        return all.stream()
                .filter(item -> item.id == itemId)
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("This item is no longer in the report."));
    }

    private ReportEntity readable(User user, long reportId) {
        return reports.findByIdOptional(reportId)
                .filter(report -> access.mayRead(user, report.projectId))
                .orElseThrow(() -> RefusedException.notFound("report", reportId));
    }

    private ReportEntity writable(User user, long reportId) {
        ReportEntity report = readable(user, reportId);
        access.requireWrite(user, report.projectId);
        reports.getEntityManager().refresh(report, LockModeType.PESSIMISTIC_WRITE);
        return report;
    }

    private Report toReport(ReportEntity report) {
        return new Report(
                report.id,
                report.projectId,
                report.title,
                report.introduction,
                report.archived,
                accounts.usernameOf(report.authorId),
                report.createdAt,
                items.of(report.id).stream()
                        .map(item -> new Report.Item(item.id, item.address, item.exhibit, item.caption))
                        .toList());
    }
}
