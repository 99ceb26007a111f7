package org.leadline.formats.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.Engine;
import org.leadline.engine.result.FleetCatches;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.table.Csv;

/** The result files with rows for every simulated year, which a {@link TrajectoryWriter} writes block by block. */
public enum YearlyFile {
    TRAJECTORIES("trajectories.csv"),
    FLEET_CATCHES("fleet-catches.csv");

    private static final List<Quantity> COLUMNS = List.of(
            Quantity.SSB,
            Quantity.BIOMASS,
            Quantity.RECRUITS,
            Quantity.F,
            Quantity.CATCH,
            Quantity.DISCARDS,
            Quantity.ABC,
            Quantity.TAC,
            Quantity.SSB_SSBMSY,
            Quantity.F_FMSY,
            Quantity.SHORTFALL,
            Quantity.DEPLETION,
            Quantity.CATCH_MSY,
            Quantity.MEAN_AGE,
            Quantity.OLD_SHARE,
            Quantity.BIOMASS_ERROR,
            Quantity.F_ERROR);

    private final String fileName;

    YearlyFile(String fileName) {
        this.fileName = fileName;
    }

    /** Those that a run of a study has. */
    public static List<YearlyFile> of(Study study, String engineVersion) {
        boolean byFleet = Engine.keepsFleetCatches(engineVersion)
                && IntStream.range(0, study.operatingModels().size())
                        .anyMatch(om -> Simulator.fleetsKept(study, om) > 0);
        return byFleet ? List.of(values()) : List.of(TRAJECTORIES);
    }

    public static Optional<YearlyFile> named(String fileName) {
        return Arrays.stream(values())
                .filter(file -> file.fileName.equals(fileName))
                .findFirst();
    }

    public String fileName() {
        return fileName;
    }

    String header() {
        return "om,mp,sim,year,"
                + switch (this) {
                    case TRAJECTORIES -> COLUMNS.stream().map(Quantity::key).collect(Collectors.joining(","));
                    case FLEET_CATCHES -> "fleet,catch,discards";
                }
                + "\n";
    }

    /** A block's rows, in the sections that each of an OM's blocks adds to. */
    List<StringBuilder> sections(Study study, ResultBlock block) {
        String om = Csv.text(study.model(block.om()).name()) + ",";
        List<String> prefixes = study.procedures().stream()
                .map(mp -> om + Csv.text(mp.name()) + ",")
                .toList();
        if (this == TRAJECTORIES) {
            return trajectories(block, prefixes);
        }
        List<String> fleets =
                study.model(block.om()).fleetNames().stream().map(Csv::text).toList();
        List<StringBuilder> sections = new ArrayList<>();
        sections.add(fleetCatches(block, fleets, om + ",", 0, 0, block.historicalYears()));
        for (int mp = 0; mp < prefixes.size(); mp++) {
            sections.add(fleetCatches(block, fleets, prefixes.get(mp), mp, block.historicalYears(), block.years()));
        }
        return sections;
    }

    private static List<StringBuilder> trajectories(ResultBlock block, List<String> prefixes) {
        List<StringBuilder> sections =
                Stream.generate(StringBuilder::new).limit(prefixes.size()).toList();
        StringBuilder row = new StringBuilder();
        for (int sim = 0; sim < block.simulations(); sim++) {
            for (int y = 0; y < block.years(); y++) {
                for (int mp = 0; mp < sections.size(); mp++) {
                    if (mp == 0 || y >= block.historicalYears()) {
                        format(block, mp, sim, y, row);
                    }
                    sections.get(mp).append(prefixes.get(mp)).append(row);
                }
            }
        }
        return sections;
    }

    private static void format(ResultBlock block, int mp, int sim, int y, StringBuilder row) {
        row.setLength(0);
        row.append(block.firstSimulation() + sim).append(',').append(block.firstYear() + y);
        for (Quantity column : COLUMNS) {
            row.append(',').append(Csv.number(column.in(block, mp, sim, y)));
        }
        row.append('\n');
    }

    private static StringBuilder fleetCatches(
            ResultBlock block, List<String> fleets, String prefix, int mp, int from, int to) {
        StringBuilder rows = new StringBuilder();
        FleetCatches catches = block.byFleet();
        for (int sim = 0; sim < block.simulations(); sim++) {
            for (int y = from; y < to; y++) {
                String start = prefix + (block.firstSimulation() + sim) + "," + (block.firstYear() + y) + ",";
                for (int k = 0; k < catches.fleets(); k++) {
                    rows.append(start)
                            .append(fleets.get(k))
                            .append(',')
                            .append(Csv.number(catches.landings(k, mp, sim, y)))
                            .append(',')
                            .append(Csv.number(catches.discards(k, mp, sim, y)))
                            .append('\n');
                }
            }
        }
        return rows;
    }
}
