package org.leadline.formats.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges the words of a heading beyond those that name its quantity. Those that leave the quantity what it is are listed, and
 * any other raises a doubt: "Spring survey" is an index, where "Survey coverage" need not be.
 */
final class FurtherWords {
    private static final String UNITS =
            "\\d+|in|of|the|for|and|de|del|du|la|t|mt|kt|kgs?|lbs?|pounds|kilo(gram)?s|ton(ne)?s?|toneladas|metric|thousands?|millions?|x"
                    + "|weight|wt|live|round|whole|numbers?|fish|total|totale|tot|annual|anual|annuel|yearly|final|value";
    private static final String PLACES =
            "(north|south)?(east|west)(ern)?|(north|south)(ern)?|central|norte|sur|nord|sud|inshore|offshore|coast(al)?|shelf|slope|deep|shallow"
                    + "|sea|bay|gulf|banks?|channel|islands?|ocean|strait|(sub ?)?(area|division|div|zone|region|stratum) (\\d+|[a-z]|[ivx]+[a-k]?)|[ivx]+[a-k]?"
                    + "|atlantic|pacific|indian|arctic|baltic|barents|mediterranean|adriatic|biscay|celtic|kattegat|skagerrak|bering|aleutians?|alaska|georges|maine|scotian"
                    + "|japan(ese)?|korean?|taiwan(ese)?|chin(a|ese)|taipei|spain|spanish|portug(al|uese)|france|french|german|germany|dutch|netherlands|belgi(um|an)"
                    + "|denmark|danish|norway|norwegian|swed(en|ish)|iceland(ic)?|faroe(s|se)?|greenland|ireland|irish|scotland|scottish|england|english|ital(y|ian)"
                    + "|greece|greek|russian?|canad(a|ian)|usa?|uk|eu|mexic(o|an)|brazil(ian)?|uruguay|venezuela|argentina|chile|peru|morocco|namibia|african?|australian?|new zealand"
                    + "|jpn|kor|twn|tai|chn|esp|spa|prt|por|fra|nor|can|mex|bra|uru|ven";
    private static final String STOCKS =
            "stock|cod|haddock|hake|whiting|saithe|pollock|herring|sprat|sardine|anchovy|mackerel|plaice|sole|halibut|flounder|redfish"
                    + "|rockfish|sablefish|snapper|tuna|albacore|skipjack|yellowfin|bigeye|bluefin|swordfish|lobster|crab|shrimp|prawn|nephrops|scallop|squid";
    private static final String GEARS =
            "(bottom |beam |otter |pair |midwater )?trawl(ers?)?|long ?lin(e|es|ers?)|ll|ps|gill ?nets?|(purse )?sein(e|ers?)|traps?|pots?|dredge"
                    + "|(hook|pole) and line|hand ?line|troll|bait ?boat|rod and reel|fleet|fishery|commercial|recreational|artisanal|industrial|pelagic|demersal|groundfish";
    private static final String SEASONS =
            "spring|summer|autumn|fall|winter|primavera|verano|otono|invierno|printemps|ete|automne|hiver|(q|quarter|season) \\d|early|late"
                    + "|january|february|march|april|may|june|july|august|september|october|november|december";

    private static final Pattern NAMES = Headings.anyOf(String.join("|", PLACES, STOCKS, GEARS, SEASONS, "[a-mo-z]"));
    private static final Pattern OF_LIMIT = Headings.anyOf(
            UNITS
                    + "|per (year|yr|y|annum|a)|agreed|adopted|approved|official|set|fixed|overall|global|combined|actual|(fishing|calendar) year");
    private static final Pattern OF_ABUNDANCE = Headings.anyOf(
            "(per|por|par) .*|(kg|t|n|no|fish|numbers?) (\\d+ \\w+|tow|haul|hour|hr|h|day|set|trip|hook|km 2)"
                    + "|[qp] 50|" + UNITS
                    + "|swept area (biomass|numbers|estimate)|biomass|biomasa|biomasse|ssb|spawning|spawners?|vulnerable|exploitable|adults?|catch(es)?|capturas?|captures?|landings|rates?|[clnwb]pue"
                    + "|relative|standardi[sz]ed|scaled|stratified|mean|median|estimated?|est|obs|observed|combined|joint");
    private static final Pattern KNOWN_OF_INDEX = Headings.anyOf(
            OF_ABUNDANCE.pattern() + "|" + NAMES.pattern()
                    + "|nominal|research|scientific|independent|dependent|aerial|eggs?|larva[el]|video|dive|sentinel|logbook|observer|glm|gam|vast");

    /** These make it another year's amount, or what is left of one. */
    private static final Pattern SHIFTED = Headings.anyOf(
            "previous|prev|prior|preceding|last|next|following|lag(ged)?|lead|remain(ing|der)?|rem|left|unused|uncaught|balance"
                    + "|forecast(ed)?|projected|projection|proj|expected|planned|proposed|scenario|carry ?over|diff(erence)?|anterior|siguiente|restante?|precedente?|suivante?");

    private static final Pattern OTHER_YEAR = Pattern.compile("(?i)(?<![a-z])(t|y|yr|year) ?[-+\u2212] ?\\d(?!\\d)");

    /** These are no names, however short or capitalised. */
    private static final Pattern NO_NAMES = Headings.anyOf(
            "area|coverage|distance|duration|depth|speed|count|percent|pct|km|nmi?|min|max|old|new|use|[lnp]y"
                    + "|(hook|haul|tow|set|record|station|sample|trip|vessel|boat|day|hour)s");

    private static final int LONGEST_CODE = 3;

    /** What the further words make of a heading with a word for an index. */
    private enum Standing {
        ABUNDANCE,
        NAMED,
        MAYBE_NAMED,
        UNKNOWN,
        SUSPECT
    }

    private final Set<String> ofPlainIndices;
    private final long candidates;

    /** @param headings those of the table's series */
    FurtherWords(Collection<String> headings, Function<String, HeadingKind> kinds) {
        ofPlainIndices = headings.stream()
                .filter(heading -> kinds.apply(heading) == HeadingKind.INDEX && standing(heading) == Standing.ABUNDANCE)
                .flatMap(HeadingKind::indexWordsIn)
                .collect(Collectors.toSet());
        candidates = headings.stream()
                .map(kinds)
                .filter(kind -> kind == HeadingKind.INDEX || kind.mayBeIndex())
                .count();
    }

    /** Whether a heading with a word for an index is one only by a guess, given the others in its table. */
    boolean doubtsIndex(String heading) {
        return switch (standing(heading)) {
            case ABUNDANCE, NAMED -> false;
            case MAYBE_NAMED -> HeadingKind.indexWordsIn(heading).anyMatch(ofPlainIndices::contains);
            case UNKNOWN -> candidates > 1;
            case SUSPECT -> true;
        };
    }

    /** Whether a TAC's or an ABC's heading has further words other than units, stocks, areas, codes and the like of "agreed". */
    static boolean doubtsLimit(String heading, Pattern own) {
        String rest =
                Headings.without(OF_LIMIT, Headings.without(NAMES, Headings.without(own, Headings.words(heading))));
        return isShifted(heading)
                || NO_NAMES.matcher(rest).find()
                || each(rest).anyMatch(word -> word.length() > LONGEST_CODE);
    }

    static boolean isShifted(String heading) {
        return SHIFTED.matcher(Headings.words(heading)).find()
                || OTHER_YEAR.matcher(Headings.shortened(heading)).find();
    }

    /** Whether an error's subject, such as "spring" or "spr", picks out a heading such as "Spring survey". "Index" alone does not. */
    static boolean singlesOut(String subject, String heading) {
        List<String> words = each(Headings.words(heading)).toList();
        List<String> asked = each(HeadingKind.withoutIndexWords(subject)).toList();
        return !asked.isEmpty()
                && asked.stream()
                        .allMatch(part -> words.stream()
                                .anyMatch(word ->
                                        word.equals(part) || (part.length() >= LONGEST_CODE && word.startsWith(part))));
    }

    private static Standing standing(String heading) {
        String further = Stream.of(Headings.mainWords(heading), Headings.bracketedWords(heading))
                .map(HeadingKind::withoutIndexWords)
                .collect(Collectors.joining(" ; "));
        if (isShifted(heading)) {
            return Standing.SUSPECT;
        }
        if (rest(further, OF_ABUNDANCE).isEmpty()) {
            return Standing.ABUNDANCE;
        }
        String unknown = rest(further, KNOWN_OF_INDEX);
        if (unknown.isEmpty()) {
            return Standing.NAMED;
        }
        if (NO_NAMES.matcher(unknown).find()) {
            return Standing.SUSPECT;
        }
        return each(unknown).allMatch(word -> word.length() <= LONGEST_CODE || isCapitalised(word, heading))
                ? Standing.MAYBE_NAMED
                : Standing.UNKNOWN;
    }

    private static String rest(String further, Pattern known) {
        return Arrays.stream(further.split(";", -1))
                .map(words -> Headings.without(known, words))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static boolean isCapitalised(String word, String heading) {
        int at = heading.toLowerCase(Locale.ROOT).indexOf(word);
        return at >= 0 && at < heading.length() && Character.isUpperCase(heading.charAt(at));
    }

    private static Stream<String> each(String words) {
        return Arrays.stream(words.split(" ", -1)).filter(word -> !word.isEmpty());
    }
}
