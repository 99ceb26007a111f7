package org.leadline.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each series of a table its role, from its own heading and those beside it. */
final class RoleFinder {

    private static final Pattern STARTS_LIKE_CATCH =
            Pattern.compile("(total )?(catch(es)?|landings?|capturas?|captures?)\\b.*");
    private static final Pattern TOTAL = Pattern.compile("(grand )?(tot|totals?|sum|all)( .*)?");
    private static final Pattern LOGARITHM = Headings.anyOf("log|ln|logs[ed]|s[ed]log");

    private final List<String> headings;
    private final Set<String> stems;
    private final Map<String, HeadingKind> quantities = new HashMap<>();
    private final ReadingLog findings;
    private final FurtherWords furtherWords;

    /** @param headings those of the series that hold numbers */
    RoleFinder(List<String> headings, ReadingLog findings) {
        this.headings = headings;
        this.findings = findings;
        stems = headings.stream().map(HeadingKind::stem).collect(Collectors.toSet());
        furtherWords = new FurtherWords(headings, this::quantityOf);
    }

    Guess guess(TableColumn column) {
        String heading = column.heading();
        HeadingKind quantity = quantityOf(heading);
        Guess found = new Guess(Role.IGNORED, quantity, false, "");
        if (DatumRow.isSeries(column.key()) && column.key().contains(" ")) {
            return found.as(Role.AS_NAMED);
        }
        return switch (quantity) {
            case CATCH -> ofCatch(column, found);
            case TAC ->
                yieldsTo(column, quantity, Headings::isTac)
                        ? found.unused("another is plainly the TAC")
                        : found.as(Role.TAC);
            case ABC -> found.as(Role.ABC);
            case ADVISED_EFFORT -> found.as(Role.EFFORT);
            case CV -> found.as(Role.CV);
            case STANDARD_ERROR -> ofStandardError(column, found);
            case AGE_SAMPLE -> found.as(Role.AGE_SAMPLE);
            case LENGTH_SAMPLE -> found.as(Role.LENGTH_SAMPLE);
            case INDEX -> new Guess(Role.INDEX, quantity, furtherWords.doubtsIndex(heading), "");
            case DOUBTFUL_LIMIT ->
                found.unused(
                        "its heading does not plainly say that it is the limit of the year beside it. If it is, give it the role tac or abc");
            case DOUBTFUL_CATCH ->
                found.unused(
                        "its heading says that it is not the catch of the year beside it. If it is, give it the role catch");
            case SPAWNERS, BIOMASS, UNKNOWN ->
                column.cells().isEmpty() && quantity != HeadingKind.UNKNOWN
                        ? found
                        : new Guess(Role.INDEX, quantity, true, "");
            case RECRUITMENT -> found.unused("recruitment is no index of the stock");
            case MORTALITY -> found.unused("mortality is no index of the stock");
            case OTHER -> found;
        };
    }

    /** The guess again, where the user or the file's name says what the file's series are. */
    Guess withSubject(TableColumn column, Guess guess) {
        Role subject = findings.subject().orElse(null);
        if (subject == null || !(guess.role() == Role.INDEX || Headings.isNumbered(column.heading()))) {
            return guess;
        }
        if (subject != Role.CATCH && subject != Role.CATCH_PART) {
            return guess.as(subject);
        }
        if (guess.quantity() != HeadingKind.UNKNOWN) {
            return guess;
        }
        boolean total = isTotal(column.heading());
        if (!total && headings.stream().anyMatch(RoleFinder::isTotal)) {
            return guess.unused("the total is the catch");
        }
        return new Guess(total ? Role.CATCH : Role.CATCH_PART, guess.quantity(), findings.isSubjectAssumed(), "");
    }

    private Guess ofCatch(TableColumn column, Guess found) {
        String key = column.key();
        boolean besideWhole = key.startsWith("landing")
                && any(heading -> Headings.key(heading).startsWith("discard"))
                && any(heading -> isPlain(heading, HeadingKind.CATCH, Headings::isCatch)
                        && Headings.key(heading).contains("catch"));
        if (besideWhole) {
            return found.unused("the catch is taken to include the landings and the discards");
        }
        boolean rival = !column.cells().isEmpty()
                && STARTS_LIKE_CATCH
                        .matcher(Headings.mainWords(column.heading()))
                        .matches();
        return !rival && yieldsTo(column, HeadingKind.CATCH, Headings::isCatch)
                ? found.unused(
                        "another is plainly the catch. If this is to be added to it, give it the role add-to-catch")
                : found.as(Role.CATCH);
    }

    /** An empty column yields to any other of its kind, and one with further words to one without. */
    private boolean yieldsTo(TableColumn column, HeadingKind quantity, Predicate<String> plain) {
        return column.cells().isEmpty()
                ? any(heading -> quantityOf(heading) == quantity)
                : !plain.test(column.key()) && any(heading -> isPlain(heading, quantity, plain));
    }

    /** Small errors may be those of the values or of their logarithms. In a file of their own they are usually the latter. */
    private Guess ofStandardError(TableColumn column, Guess found) {
        if (any(heading -> quantityOf(heading) == HeadingKind.CV)
                || column.cells().isEmpty()) {
            return found;
        }
        if (LOGARITHM.matcher(Headings.words(column.heading())).find()) {
            return found.as(Role.CV);
        }
        if (column.cells().stream()
                                .filter(cell -> cell.text().matches("([2-9]|[1-9]\\d)[\\d.,]*"))
                                .count()
                        * 2
                > column.cells().size()) {
            return found.as(Role.SE);
        }
        return findings.joined
                        && headings.stream().allMatch(heading -> quantityOf(heading) == HeadingKind.STANDARD_ERROR)
                ? found.as(Role.CV)
                : found.unused(
                        "give it the role cv if it is the error of the logarithm, or se if it is in the units of its series");
    }

    private boolean isPlain(String heading, HeadingKind quantity, Predicate<String> plain) {
        return quantityOf(heading) == quantity && plain.test(Headings.key(heading));
    }

    private static boolean isTotal(String heading) {
        return TOTAL.matcher(Headings.key(heading)).matches();
    }

    private boolean any(Predicate<String> test) {
        return headings.stream().anyMatch(test);
    }

    private HeadingKind quantityOf(String heading) {
        return quantities.computeIfAbsent(heading, key -> HeadingKind.of(key, stems));
    }
}
