package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** The estimates of a report that an OM's draws are made from. */
final class StandardErrors {
    private static final String DERIVED = "DERIVED_QUANTITIES";

    final ReportedEstimate unfishedSsb;
    final ReportedEstimate unfishedRecruits;

    /** By the OM's year. The report may leave years out. */
    final NavigableMap<Integer, ReportedEstimate> ssb = new TreeMap<>();

    /** By the year in which they reach the OM's first age; several where the assessment counts quarters as years. */
    final NavigableMap<Integer, List<ReportedEstimate>> recruits = new TreeMap<>();

    /** The report's Bratio, by the OM's year. */
    final NavigableMap<Integer, ReportedEstimate> ratios = new TreeMap<>();

    /** What Bratio divides SSB by, such as 40%*Virgin_Biomass. */
    final String denominator;

    /** Null unless it was estimated, and is that of a Beverton-Holt curve. */
    final @Nullable ReportedEstimate steepness;

    private final Map<String, ReportedEstimate> derived = new HashMap<>();

    StandardErrors(ReportedAssessment assessment) {
        ReportSection section = assessment.report.section(DERIVED);
        for (ReportLine line : section.lines()) {
            if (line.maybe(1) > 0 && line.maybe(2) >= 0) {
                derived.putIfAbsent(line.word(0), new ReportedEstimate(line.word(0), line.value(1), line.value(2)));
            }
        }
        AssessmentDimensions structure = assessment.structure;
        String ssbLabel = derived.containsKey("SPB_Virgin") ? "SPB_" : "SSB_";
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            int now = year;
            inSteps(ssbLabel, structure.steps(year)).findFirst().ifPresent(first -> ssb.put(now, first));
            inSteps("Bratio_", structure.steps(year)).findFirst().ifPresent(first -> ratios.put(now, first));
            List<ReportedEstimate> born =
                    inSteps("Recr_", structure.steps(year)).toList();
            if (!born.isEmpty() && year + structure.firstAge <= structure.lastYear) {
                recruits.put(year + structure.firstAge, born);
            }
        }

        unfishedSsb = required(ssbLabel + "Virgin");
        unfishedRecruits = required("Recr_Virgin");
        denominator = section.line("B_ratio_denominator").map(ReportLine::text).orElse("");
        steepness = estimatedSteepness(assessment.report.section("PARAMETERS").table("Label"));
    }

    /** False after a run without a Hessian. */
    static boolean areIn(ReportedAssessment assessment) {
        AssessmentDimensions structure = assessment.structure;
        Set<String> labels = IntStream.rangeClosed(structure.firstYear, structure.lastYear)
                .mapToObj(year -> structure.steps(year)[0])
                .flatMap(step -> Stream.of("SSB_" + step, "SPB_" + step))
                .collect(Collectors.toSet());
        return assessment.report.section(DERIVED).lines().stream()
                .anyMatch(line -> labels.contains(line.word(0)) && line.maybe(1) > 0 && line.maybe(2) > 0);
    }

    Optional<ReportedEstimate> find(String label) {
        return Optional.ofNullable(derived.get(label));
    }

    /** Those that have an error, and so are drawn. */
    List<ReportedEstimate> uncertain() {
        return Stream.of(
                        Stream.of(unfishedSsb, unfishedRecruits),
                        Stream.ofNullable(steepness),
                        ssb.values().stream(),
                        recruits.values().stream().flatMap(List::stream))
                .flatMap(Function.identity())
                .filter(estimate -> estimate.standardError() > 0)
                .toList();
    }

    /** The value of the year, or else of the last before it, or else of the first. */
    static <T> T nearest(NavigableMap<Integer, T> byYear, int year) {
        return Objects.requireNonNullElse(byYear.floorEntry(year), byYear.firstEntry())
                .getValue();
    }

    private Stream<ReportedEstimate> inSteps(String prefix, int[] steps) {
        return Arrays.stream(steps).boxed().flatMap(step -> find(prefix + step).stream());
    }

    private ReportedEstimate required(String label) {
        return find(label)
                .orElseThrow(() -> new InvalidInputException(
                        DERIVED,
                        "has no value and standard error for " + label + "; the report is cut short or damaged"));
    }

    private static @Nullable ReportedEstimate estimatedSteepness(ReportTable parameters) {
        int column = parameters.find("Parm_StDev");
        return parameters.rows().stream()
                .filter(row -> row.word(1).matches("SR_BH(_?flat)?_steep") && row.maybe(column) > 0)
                .map(row -> new ReportedEstimate(row.word(1), row.value(2), row.value(column)))
                .findFirst()
                .orElse(null);
    }
}
