package org.leadline.formats.synthesis;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** The sections of a Report.sso that an OM is made from. The others, most of the file, are passed over as it is read. */
final class ReportFile {
    static final String BEGIN_WEIGHT = "MEAN_BODY_WT(Begin)";
    static final String BIOLOGY_AT_AGE = "Biology_at_age_in_endyr";

    static final int LONGEST_LINE = 1 << 20;
    static final int MOST_KEPT = 32 << 20;

    /** What holding a line costs beside its characters. */
    private static final int LINE_OVERHEAD = 80;

    private static final int LINES_TO_VERSION = 20;
    private static final Pattern VERSION = Pattern.compile("^(?:#|SS-)V(\\d\\.\\d\\d)([A-Za-z]{1,2}|(?:\\.\\d+)*)");
    private static final Set<String> KEPT = words("""
            DEFINITIONS PARAMETERS DERIVED_QUANTITIES TIME_SERIES Kobe_Plot SPAWN_RECRUIT INDEX_1 INDEX_2 LEN_SELEX
            AGE_SELEX NUMBERS_AT_AGE BIOMASS_AT_AGE BIOLOGY Natural_Mortality Natural_Mortality_endyr Growth_Parameters
            Biology_at_age_in_endyr MEAN_BODY_WT(Begin) Z_AT_AGE_Annual_1 SPAWN_RECR_CURVE
            Natural_Mortality_Bmark MOVEMENT RECRUITMENT_DIST RECRUITMENT_DIST_Bmark SPR/YPR_Profile""");
    /** Newer versions number every heading; these are the headings that older ones put after a section that is kept. */
    private static final Set<String> OTHERS = words("""
            EXPLOITATION SIZEFREQ_TRANSLATION RECRUITMENT_DIST_endyr MORPH_INDEXING GLOBAL_MSY
            LIKELIHOOD Input_Variance_Adjustment MGparm_By_Year_after_adjustments SPR_series SPR_SERIES
            Full_Spawn_Recr_Curve INDEX_3 DISCARD_SPECIFICATION DISCARD_OUTPUT FIT_LEN_COMPS ENVIRONMENTAL_DATA
            TAG_Recapture NUMBERS_AT_LENGTH BIOMASS_AT_LENGTH F_AT_AGE CATCH_AT_AGE
            AGE_SPECIFIC_K Seas_Effects MEAN_SIZE_TIMESERIES AGE_LENGTH_KEY AGE_AGE_KEY COMPOSITION_DATABASE
            SELEX_database Dynamic_Bzero NUMBERS_AT_AGE_Annual_1 NUMBERS_AT_AGE_Annual_2
            Z_AT_AGE_Annual_2 Report_Z_by_area_morph_platoon Report_Z_by_area_morph_platoon_1""");

    private static final Set<String> UNREAD_ROWS = Set.of("Fdead", "Ret", "Mort");

    private final Map<String, List<ReportLine>> sections = new HashMap<>();
    private @Nullable List<ReportLine> current;
    private String version = "";
    private String benchmarkYear = "";
    private int lines;
    private long kept;

    private ReportFile() {}

    static ReportFile read(Reader text) throws IOException {
        ReportFile report = new ReportFile();
        boolean whole = Lines.read(text, LONGEST_LINE, report::add);
        report.requireVersion();
        if (!whole) {
            throw new InvalidInputException(
                    "line " + (report.lines + 1), "is longer than the limit of " + LONGEST_LINE + " characters");
        }
        return report;
    }

    /** Such as 3.24U or 3.30.15.00. */
    String version() {
        return version;
    }

    ReportSection section(String heading) {
        return new ReportSection(sections.getOrDefault(heading, List.of()));
    }

    private void add(String text) {
        ReportLine line = new ReportLine(++lines, text);
        if (version.isEmpty()) {
            findVersion(line);
            return;
        }
        if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
            follow(line.words(2));
        }
        if (current == null || isUnread(line, current) || isLaterF(line)) {
            return;
        }
        kept += text.length() + LINE_OVERHEAD;
        if (kept > MOST_KEPT) {
            throw line.invalid(
                    "the tables that an OM is made from are larger than the limit of " + (MOST_KEPT >> 20) + " MB");
        }
        current.add(line);
    }

    /** Starts a section where the words are a heading. */
    private void follow(List<String> words) {
        String second = words.get(words.size() - 1);
        boolean numberFirst = words.get(0).startsWith("report:");
        String heading = numberFirst ? second : words.get(0);
        if (heading.startsWith(BIOLOGY_AT_AGE)) {
            heading = BIOLOGY_AT_AGE;
        } else if (heading.equalsIgnoreCase(BEGIN_WEIGHT)) {
            heading = BEGIN_WEIGHT;
        }
        if (KEPT.contains(heading)) {
            current = sections.computeIfAbsent(heading, unused -> new ArrayList<>());
        } else if (OTHERS.contains(heading) || numberFirst || second.startsWith("report:")) {
            current = null;
        }
    }

    /** Of the rows of F at age, only those of the earliest year are read: they are the benchmarks'. */
    private boolean isLaterF(ReportLine line) {
        if (!line.word(0).equals("F")) {
            return false;
        }
        if (benchmarkYear.isEmpty()) {
            benchmarkYear = line.word(2);
        }
        return !line.word(2).equals(benchmarkYear);
    }

    private static boolean isUnread(ReportLine line, List<ReportLine> section) {
        String text = line.text();
        return text.isEmpty()
                ? !section.isEmpty() && section.get(section.size() - 1).text().isEmpty()
                : UNREAD_ROWS.contains(line.word(0)) || text.contains(" M TIME ") || text.contains(" M FORE ");
    }

    private void findVersion(ReportLine line) {
        Matcher found = VERSION.matcher(line.text());
        if (found.find()) {
            version = found.group(1) + found.group(2);
            if (!Set.of("3.24", "3.30").contains(found.group(1))) {
                throw line.invalid("is from Stock Synthesis " + version
                        + ", and only 3.24 and 3.30 can be read; run the model again in one of these");
            }
        } else if (lines > LINES_TO_VERSION) {
            requireVersion();
        }
    }

    private void requireVersion() {
        if (version.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "is neither a Report.sso of Stock Synthesis, which starts with its version, such as #V3.30, nor an openMSE OM workbook (.xlsx), nor a file of R");
        }
    }

    private static Set<String> words(String text) {
        return Set.copyOf(new ReportLine(0, text).words());
    }
}
