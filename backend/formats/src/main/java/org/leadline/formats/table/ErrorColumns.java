package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;

/** Finds the series that each column of CVs or standard errors belongs to. */
final class ErrorColumns {

    private static final Set<HeadingKind> SERIES = EnumSet.of(
            HeadingKind.CATCH,
            HeadingKind.DOUBTFUL_CATCH,
            HeadingKind.RECRUITMENT,
            HeadingKind.MORTALITY,
            HeadingKind.SPAWNERS,
            HeadingKind.BIOMASS);

    /** Those whose series is in another file. */
    final List<Found> loose = new ArrayList<>();

    final List<String> faults = new ArrayList<>();

    private final Map<String, Found> byOwner = new HashMap<>();
    private final ReadingLog findings;

    /** {@code absolute} is true for standard errors in the units of their series. */
    record Found(TableColumn column, boolean absolute, String subject) {}

    ErrorColumns(ReadingLog findings) {
        this.findings = findings;
    }

    Optional<Found> of(TableColumn series) {
        return Optional.ofNullable(byOwner.get(series.id()));
    }

    void give(TableColumn series, TableColumn errors, boolean absolute) {
        if (!errors.cells().isEmpty()) {
            byOwner.put(series.id(), new Found(errors, absolute, ""));
        }
    }

    /** Gives the column at a position to its series, and returns what it then means. The errors of a column that is not used are not used either. */
    Meaning place(List<TableEntry> peers, int position) {
        TableEntry entry = peers.get(position);
        TableColumn column = entry.column();
        boolean headedSo =
                entry.guess().quantity() == HeadingKind.CV || entry.guess().quantity() == HeadingKind.STANDARD_ERROR;
        String given = entry.meaning().of();
        String subject = headedSo ? HeadingKind.subjectOfError(column.heading()) : "";
        Found found = new Found(
                column, entry.role() == Role.SE, !given.isEmpty() ? given : headedSo ? subject : column.heading());
        List<TableEntry> alike = given.isEmpty() ? singledOut(peers, subject) : List.of();
        Optional<TableEntry> named =
                named(peers, given, subject).or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
        if (named.isEmpty() && findings.joined && (!given.isEmpty() || isOfAnotherFile(peers, entry, subject))) {
            loose.add(found);
            return entry.meaning();
        }
        // A standard error is used unasked only where there is no doubt about its series.
        boolean optional = !entry.corrected() && entry.guess().quantity() == HeadingKind.STANDARD_ERROR;
        TableEntry owner = named.or(() -> !given.isEmpty()
                        ? Optional.empty()
                        : optional
                                ? peers.subList(Math.max(0, position - 1), position).stream()
                                        .findFirst()
                                : unnamed(peers, position, subject)
                                        .filter(peer -> alike.isEmpty() || alike.contains(peer)))
                .orElse(null);
        if (owner == null
                ? optional
                : !owner.role().takesCv()
                        || (optional && byOwner.containsKey(owner.column().id()))) {
            return Meaning.of(Role.IGNORED);
        }
        if (owner == null) {
            faults.add(
                    "the column " + Words.quote(column.name()) + " must follow the series whose CV it is, or name it");
            return Meaning.of(entry.role());
        }
        Found other = byOwner.put(owner.column().id(), found);
        if (other != null) {
            faults.add(TableEntry.both(other.column(), column) + " are both the CV of "
                    + Words.quote(owner.column().name()) + "; keep one");
        }
        if (optional) {
            findings.note("The CVs of " + Words.quote(owner.column().name()) + " are the column "
                    + Words.quote(column.name()) + (found.absolute() ? " over its values." : "."));
        } else if (named.isEmpty()
                && alike.isEmpty()
                && !HeadingKind.withoutIndexWords(subject).isEmpty()
                && peers.stream().filter(peer -> peer.role() == Role.INDEX).count() > 1) {
            findings.note("The column " + Words.quote(column.name()) + " names no series, and was taken for the CVs of "
                    + Words.quote(owner.column().name()) + ". The role cv:COLUMN gives it to another.");
        }
        return new Meaning(entry.role(), owner.column().id());
    }

    private boolean isOfAnotherFile(List<TableEntry> peers, TableEntry entry, String subject) {
        return peers.stream()
                        .noneMatch(
                                peer -> peer.role().takesCv() || peer.role() == Role.CATCH_PART || isUnusedSeries(peer))
                || (!entry.corrected()
                        && findings.subject().filter(Role::isError).isPresent())
                || (HeadingKind.of(subject) == HeadingKind.INDEX
                        && peers.stream().noneMatch(peer -> peer.role() == Role.INDEX || peer.role() == Role.VALUE));
    }

    /** The series whose headings have the words of the subject among others. */
    private static List<TableEntry> singledOut(List<TableEntry> peers, String subject) {
        return peers.stream()
                .filter(peer -> peer.role().takesCv() || peer.role() == Role.CATCH_PART || isUnusedSeries(peer))
                .filter(peer -> !subject.isEmpty()
                        && FurtherWords.singlesOut(subject, peer.column().heading()))
                .toList();
    }

    /** The series that the user or the heading names. */
    private static Optional<TableEntry> named(List<TableEntry> peers, String given, String subject) {
        List<TableEntry> series = peers.stream()
                .filter(peer -> !peer.role().isError()
                        && peer.role() != Role.SERIES
                        && peer.guess().quantity() != HeadingKind.STANDARD_ERROR)
                .toList();
        if (!given.isEmpty()) {
            return series.stream()
                    .filter(peer -> given.equalsIgnoreCase(peer.column().id())
                            || given.equalsIgnoreCase(peer.column().heading()))
                    .findFirst();
        }
        String stem = subject.replaceFirst(" (t|kg|kt|tonnes)$", "");
        return subject.isEmpty()
                ? Optional.empty()
                : Stream.concat(
                                series.stream()
                                        .filter(peer -> Headings.words(
                                                        peer.column().heading())
                                                .equals(subject)),
                                series.stream()
                                        .filter(peer ->
                                                Headings.mainWords(peer.column().heading())
                                                                .equals(stem)
                                                        || (peer.role() == Role.CATCH && Headings.isCatch(subject))))
                        .findFirst();
    }

    /** The series before, unless the errors fit another's years exactly and not its own. */
    private Optional<TableEntry> unnamed(List<TableEntry> peers, int position, String subject) {
        TableColumn errors = peers.get(position).column();
        Predicate<TableEntry> possible = peer -> peer.role() != Role.CATCH || !subject.equals("index");
        List<TableEntry> free = peers.stream()
                .filter(peer -> peer.role().takesCv()
                        && !byOwner.containsKey(peer.column().id()))
                .filter(possible)
                .toList();
        Optional<TableEntry> before = peers.subList(0, position).stream()
                .filter(peer -> peer.role().takesCv()
                        || peer.role() == Role.CATCH_PART
                        || peer.role() == Role.AS_NAMED
                        || isUnusedSeries(peer))
                .filter(possible)
                .reduce((first, second) -> second);
        Set<String> years = errors.years();
        if (before.filter(peer -> years.isEmpty() || peer.column().years().equals(years))
                .isPresent()) {
            return before;
        }
        List<TableEntry> fitting = free.stream()
                .filter(peer -> peer.column().cells().size() == errors.cells().size()
                        && peer.column().years().equals(years))
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        return before.or(() -> free.size() == 1 ? Optional.of(free.get(0)) : Optional.empty());
    }

    private static boolean isUnusedSeries(TableEntry entry) {
        return entry.role() == Role.IGNORED
                && (entry.corrected() || SERIES.contains(entry.guess().quantity()));
    }
}
