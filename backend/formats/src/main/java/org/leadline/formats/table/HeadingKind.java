package org.leadline.formats.table;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of a heading say that its numbers are, wherever those words stand and whatever unit follows. */
enum HeadingKind {
    CATCH,
    TAC,
    ABC,
    ADVISED_EFFORT,
    /** A TAC or an ABC with further words that may make it something else, as in "Quota remaining". */
    DOUBTFUL_LIMIT,
    /** Likewise a catch, as in "Catch next year". */
    DOUBTFUL_CATCH,
    CV,
    STANDARD_ERROR,
    AGE_SAMPLE,
    LENGTH_SAMPLE,
    /** Plainly an index of abundance. */
    INDEX,
    SPAWNERS,
    BIOMASS,
    RECRUITMENT,
    MORTALITY,
    /** Plainly none of the others: effort, a bound, a ratio, a count of tows. */
    OTHER,
    UNKNOWN;

    private static final Pattern CV_WORDS = Headings.anyOf("cvs?|c v|coef\\w* (of )?var\\w*");
    private static final String SURE_ERRORS =
            "stderr|stdev|std (err(or)?|dev)|standard (errors?|deviations?)|(log|ln) ?s[ed]|s[ed] ?log";
    private static final Pattern SURE_ERROR = Headings.anyOf(SURE_ERRORS);
    /** These may also name a place, as in "Survey SE" or "SD 22". */
    private static final Pattern ERROR = Headings.anyOf(SURE_ERRORS + "|se|s e|sd|sem|sigma|errors?");

    private static final Pattern SURE_BOUND =
            Headings.anyOf("[lu]c[lib]|ci|lwr|upr|confidence|variance|percentile|quantile|stdevfac");
    private static final Pattern BOUND = Headings.anyOf("lower|upper|low|high|lo|hi|min|max|var|[lu] 9[05]");
    private static final Pattern QUANTILE = Pattern.compile(
            "(?i)(?<![a-z])[qp]_?(0?\\.(?!50*\\b)\\d+|0(25|5)|2[._]5|5|10|25|75|90|95|97[._]?5)(?!\\d)|(?<![\\d.])(2\\.5|5|10|25|75|90|95|97\\.5) ?%");
    private static final Pattern FILLERS =
            Headings.anyOf("log|ln|of|in|asymp|bound|limit|index|percent|\\d+|t|mt|kg|kt|tonnes|tons");
    private static final Pattern YEARLY = Headings.anyOf("per (year|yr|y|annum|a)");
    private static final String FOREIGN_DIVISOR =
            "p[oa]r (\\w+ ){0,2}?(esfuerzo|esforco|effort|lance|hora|dia|marea|trait|heure|jour|maree)s?";
    private static final Pattern RATE =
            Headings.anyOf("[clnwb]pue|catch ?rates?|per (\\w+ ){0,2}?(effort|tow|haul|hook|set|trip|day|hour|hr|h|km"
                    + "|nmi?|trap|pot|boat|vessel|angler|net|m|ha|hectare|min|minute|fisher|station|dive)s?" + "|"
                    + FOREIGN_DIVISOR);
    private static final Pattern DIVISOR = Pattern.compile("\\b(per|" + FOREIGN_DIVISOR + ")\\b.*");
    private static final Pattern ABC_WORDS = Headings.anyOf("abcs?|(acceptable|allowable) biological catch");
    private static final Pattern TAC_WORDS = Headings.anyOf(
            "tacs?|tacc|t a c|acl|quotas?|cuotas?|(total )?allowable (commercial )?(catch|landings)|catch (limit|quota)s?");
    private static final Pattern CATCH_WORDS = Headings.anyOf(
            "catch(es)?|landings?|landed|capturas?|captures?|desembarques?|debarquements?|removals?|yield|harvest|caton|obs ?c|^ct$");
    private static final Pattern INDEX_WORDS =
            Headings.anyOf("index|indexes|indices?|idx|ind|surveys?|abundance|abundancia|abondance|acoustic|density"
                    + "|acustic[ao]|acoustique|campanas?|campagnes?|cruceros?|densidad|densite"
                    + "|ibts|bts|bits|medits|evhoe|depm|obs ?i|relative biomass|^bt$");
    private static final Pattern RECRUITS =
            Headings.anyOf("recruits?|recruitment|recr|reclutamiento|recrutement|yoy|young of (the )?year");
    private static final Pattern DEATHS = Headings.anyOf(
            "f ?bar|f ?mort|mortality|mortalidad|mortalite|f ?msy|exploitation|harvest (rate|ratio)|hrate|fishing ?pressure");
    private static final Pattern DEATH_LETTERS = Pattern.compile(
            "([fzmu]|hr)( (\\d+|ages?|to|full|apical|mean|total|landings|catch|discards))*|(mean|apical|full|total) [fzm]");
    private static final Pattern ADVICE =
            Headings.anyOf("advice|advised|recommended|ofl|target|trigger|b ?(msy|lim|pa|trigger)|msy");
    private static final Pattern DERIVED = Headings.anyOf(
            "per|y?over|ratio|percent|share|proportion|fraction|uptake|utili[sz]ation|change|cumulative|values?|predicted");
    private static final Pattern UNRELATED = Headings.anyOf(
            "efforts?|esfuerzos?|esforco|sforzo|(fischerei)?aufwand|inn?sats|precio|prix|temperatura"
                    + "|price|revenue|costs?|temp(erature)?|sst|salinity|oxygen|rainfall|nao|enso|pdo|amo"
                    + "|maturity|condition|lbar|n ?obs|df|sample size|residuals?|sop|by ?catch|(mean|average|avg|median|modal) (length|len|age|size)");
    private static final Pattern DISCARDS = Headings.anyOf("discards?|discarded|descartes?|rejets?");
    private static final Pattern CLASSES = Headings.anyOf("ages?|lengths?");
    private static final String DETAILS =
            "(hook|hour|day|trip|vessel|boat|station|tow|haul|set|sample|month|date|timing|depth"
                    + "|dia|jour|hora|heure|lance|marea|maree|barco|buque|navire|anzuelo|hamecon)s?|(mean|average) weight";
    private static final Pattern DETAIL = Headings.anyOf(DETAILS);
    private static final Pattern ONLY_DETAILS = Pattern.compile(
            "(?!total$)((" + DETAILS + "|age( \\d+)?|length|weight|quarter|season|area|lat(itude)?|lon(gitude)?"
                    + "|id|key|code|iter|n|no|number|of|total|fishing|fished|at sea|de|en|pesca|peche|mar|mer|numero|nombre) ?)+|.*\\b(years?|yr|key)|year \\w");
    private static final Pattern DOUBTFUL_INDEX = Headings.anyOf("juveniles?|age [01]$|rec|log|ln");
    private static final Pattern SPAWNER_WORDS = Headings.anyOf("ssb|sb|ssf|spawning|spawners?|stock ?size");
    private static final Pattern BIOMASS_WORDS = Headings.anyOf("t?biomass|biomasa|biomasse|tsb|tb|vb|ref ?b|b");
    private static final Pattern SAMPLE =
            Pattern.compile("(caa|catch at age|cal|catch at length) \\d{1,4}( \\d{1,3})?( plus)?");

    static HeadingKind of(String heading) {
        return of(heading, Set.of());
    }

    /** @param stems the {@link #stem} of each heading in the table. "Survey SE" is an error only beside a "Survey" */
    static HeadingKind of(String heading, Set<String> stems) {
        String main = Headings.mainWords(heading);
        String bracketed = Headings.bracketedWords(heading);
        if (has(CV_WORDS, main)
                || CV_WORDS.matcher(Headings.without(FILLERS, bracketed)).matches()) {
            return CV;
        }
        if (SAMPLE.matcher(main).matches()) {
            return main.matches("(caa|catch at age) .*") ? AGE_SAMPLE : LENGTH_SAMPLE;
        }
        boolean qualified = isSpread(bracketed)
                && stemOf(Headings.without(BOUND, Headings.without(ERROR, bracketed)))
                        .isEmpty();
        String words = qualified ? main + " " + bracketed : main;
        String subject = stemOf(Headings.without(BOUND, Headings.without(ERROR, words)));
        boolean belongs = subject.isEmpty() || stems.contains(subject);
        if (has(SURE_BOUND, words) || (belongs && has(BOUND, words))) {
            return OTHER;
        }
        if (has(SURE_ERROR, words) || (belongs && has(ERROR, words))) {
            return STANDARD_ERROR;
        }
        HeadingKind named = named(Headings.without(YEARLY, main), Headings.without(YEARLY, bracketed));
        if ((named == INDEX || named.mayBeIndex()) && has(QUANTILE, Headings.shortened(heading))) {
            return OTHER;
        }
        if (named == UNKNOWN && !bracketed.isEmpty()) {
            HeadingKind inBrackets = named(bracketed, "");
            return inBrackets == TAC || inBrackets == CATCH || inBrackets == RECRUITMENT
                    ? inBrackets.unlessDoubted(heading)
                    : UNKNOWN;
        }
        return named == INDEX && has(BOUND, words) ? UNKNOWN : named.unlessDoubted(heading);
    }

    private HeadingKind unlessDoubted(String heading) {
        return switch (this) {
            case TAC, ABC ->
                FurtherWords.doubtsLimit(heading, this == TAC ? TAC_WORDS : ABC_WORDS) ? DOUBTFUL_LIMIT : this;
            case CATCH -> FurtherWords.isShifted(heading) ? DOUBTFUL_CATCH : this;
            default -> this;
        };
    }

    /** The words by which a heading is an index. */
    static Stream<String> indexWordsIn(String heading) {
        String words = Headings.words(heading);
        return Stream.of(INDEX_WORDS, RATE)
                .flatMap(any -> any.matcher(words).results())
                .map(found -> found.group());
    }

    static String withoutIndexWords(String words) {
        return Headings.without(INDEX_WORDS, words);
    }

    /** What the heading of an error would call this column; empty for one that is an error itself. */
    static String stem(String heading) {
        return isSpread(Headings.words(heading)) ? "" : stemOf(Headings.mainWords(heading));
    }

    /** The words of a CV's or a standard error's heading that say what it belongs to. */
    static String subjectOfError(String heading) {
        String words = Headings.words(heading);
        return Headings.without(has(CV_WORDS, words) ? CV_WORDS : ERROR, words)
                .replaceAll("^((of|log|ln|percent)( |$))+|(^| )(percent|pct|log)$", "");
    }

    /** Whether it could serve as an index, though nothing says that it is one. */
    boolean mayBeIndex() {
        return this == UNKNOWN || this == SPAWNERS || this == BIOMASS;
    }

    private static HeadingKind named(String main, String bracketed) {
        boolean rate = has(RATE, main) || has(RATE, bracketed);
        boolean index = rate || has(INDEX_WORDS, main) || has(INDEX_WORDS, bracketed);
        boolean catches = has(CATCH_WORDS, main);
        if (main.equals("advised effort")) {
            return ADVISED_EFFORT;
        }
        if (has(ABC_WORDS, main)) {
            return has(DERIVED, main) || has(TAC_WORDS, Headings.without(ABC_WORDS, main)) ? OTHER : ABC;
        }
        if (has(TAC_WORDS, main)) {
            return has(DERIVED, main + " " + bracketed) || has(ADVICE, main) || has(INDEX_WORDS, main)
                    ? OTHER
                    : has(CATCH_WORDS, Headings.without(TAC_WORDS, main)) ? CATCH : TAC;
        }
        if (has(DEATHS, main) || (!index && DEATH_LETTERS.matcher(main).matches())) {
            return MORTALITY;
        }
        if (has(RECRUITS, main) || (!catches && !rate && main.matches("rec( .*)?|r( (age )?\\d+)?"))) {
            return RECRUITMENT;
        }
        String counted = Headings.without(DIVISOR, main);
        if (has(UNRELATED, counted) || has(ADVICE, main) || (has(DISCARDS, counted) && !catches)) {
            return OTHER;
        }
        if (catches && !rate) {
            return has(DERIVED, main) || has(CLASSES, main) || bracketed.contains("percent")
                    ? OTHER
                    : has(INDEX_WORDS, main) || has(DETAIL, main.replace("hook and line", "")) ? UNKNOWN : CATCH;
        }
        if (index) {
            return !rate && has(DETAIL, main) && !main.matches(".*\\b(kg|t|n|index|hook and line)\\b.*")
                    ? OTHER
                    : main.matches(".* (years?|yr)") ? OTHER : has(DOUBTFUL_INDEX, main) ? UNKNOWN : INDEX;
        }
        if (main.matches(".*\\b(per|y?over|ratio)\\b.*")
                || ONLY_DETAILS.matcher(main).matches()) {
            return OTHER;
        }
        return has(SPAWNER_WORDS, main) ? SPAWNERS : has(BIOMASS_WORDS, main) ? BIOMASS : UNKNOWN;
    }

    private static boolean isSpread(String words) {
        return has(ERROR, words) || has(BOUND, words) || has(SURE_BOUND, words);
    }

    private static String stemOf(String words) {
        return Headings.without(FILLERS, words);
    }

    private static boolean has(Pattern any, String words) {
        return any.matcher(words).find();
    }
}
