package org.leadline.formats.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.leadline.engine.definition.InvalidInputException;

/** The conventional names of Lowestoft files. Programs that go by those names often write one code into every file. */
enum LowestoftName {
    LANDINGS(1, "landings", "caton"),
    CATCH_NUMBERS(2, "catch numbers", "cn|canum"),
    CATCH_WEIGHTS(3, "catch weights", "cw|weca"),
    STOCK_WEIGHTS(4, "stock weights", "sw|west"),
    MORTALITY(5, "natural mortality", "nm|natmor"),
    MATURITY(6, "maturity", "mo|matprop"),
    FISHING_BEFORE_SPAWNING(0, "the part of F before spawning", "pf|fprop|propf"),
    MORTALITY_BEFORE_SPAWNING(0, "the part of M before spawning", "pm|mprop|propm"),
    LANDED_FRACTION(0, "the landed fraction", "lf"),
    DISCARD_WEIGHTS(0, "the weights of discards", "dw"),
    LANDED_WEIGHTS(0, "the weights of landings", "lw");

    private final int code;
    private final String holds;
    private final String names;

    /** The code is 0 for what a data set has no place for. */
    LowestoftName(int code, String holds, String names) {
        this.code = code;
        this.holds = holds;
        this.names = names;
    }

    /**
     * The code to read a file by. A conventional name decides, be it the file's or the one that its title starts with. At the
     * end of a longer name, "sw" or "west" may be a place, so there a contradiction is refused.
     *
     * @param title the words of the file's title
     */
    static int codeOf(int given, String title, String place, ReadingLog findings) {
        String file = Headings.words(findings.title).replaceFirst("( \\d+)+$", "");
        Optional<LowestoftName> sure = find(name -> file.matches(name.names))
                .or(() -> find(name -> file.matches(".*\\b(?=\\w{5}|weca)(" + name.names + ")\\b.*")))
                .or(() -> find(name -> title.matches("(" + name.names + ") (dat|txt)\\b.*")));
        LowestoftName named = sure.or(() -> find(name -> file.matches(".* (" + name.names + ")")))
                .orElse(null);
        if (named == null || named.code == given) {
            return given;
        }
        String byName = "its name or title says that it holds " + named.holds;
        if (sure.isEmpty()) {
            throw new InvalidInputException(
                    place,
                    "has the code " + given + ", but the end of its name says that it holds " + named.holds
                            + "; correct the code, or rename the file");
        }
        if (named.code == 0) {
            throw new InvalidInputException(
                    place,
                    byName
                            + ", for which a data set has no place; leave the file out, or rename it if it holds something else");
        }
        findings.note("Its code is " + given + ", but " + byName + " (" + named.code + "), and it was read so.");
        return named.code;
    }

    private static Optional<LowestoftName> find(Predicate<LowestoftName> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }
}
