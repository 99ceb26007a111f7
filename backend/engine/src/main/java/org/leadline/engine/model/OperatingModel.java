package org.leadline.engine.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.definition.Problems;

/** A fish stock, its fisheries and the data they yield. */
public record OperatingModel(
        @Param(label = "Name", help = "Shown in results. With the seed, it also selects the random numbers.")
        String name,

        @Param(
                label = "Description",
                longText = true,
                help = "What the model stands for, and where its figures come from.")
        @Nullable
        String description,

        @Param(label = "Units", help = "Labels for charts. Nothing is converted.", fallback = "{}")
        Units units,

        @Param(label = "Years", help = "The historical period.")
        Years years,

        @Param(label = "Ages", help = "The age classes.") Ages ages,

        @Param(
                label = "Sexes",
                help =
                        "One entry for both sexes together, or one for each. Fish that grow or settle otherwise can have entries of their own.",
                minItems = 1,
                maxItems = MOST_SEXES)
        List<Sex> sexes,

        @Param(label = "Recruitment", help = "How many fish enter the stock each year.")
        Recruitment recruitment,

        @Param(label = "Areas", help = "Left out, the stock is one area.", fallback = "[]", maxItems = 10)
        List<Area> areas,

        @Param(label = "Fleets", help = "Who fishes, and with what gear.", minItems = 1, maxItems = MOST_FLEETS)
        List<Fleet> fleets,

        @Param(
                label = "Largest F",
                help = "Catch that would need more is reported as a shortfall.",
                unit = "per year",
                range = "(0, 20]",
                fallback = "3",
                openMse = "maxF")
        Uncertain maxF,

        @Param(label = "History", help = "How the stock came to its present state.")
        History history,

        @Param(
                label = "Last TAC",
                help = "In the last historical year. Left out, that year's reported catch.",
                unit = "biomass",
                range = "[0, )",
                openMse = "MPrec")
        @Nullable
        Uncertain lastTac,

        @Param(label = "Observation", help = "The data that MPs see.", fallback = "{}")
        Observation observation,

        @Param(label = "Implementation", help = "How closely the fishery follows the advice.", fallback = "{}")
        Implementation implementation,

        @Param(label = "Seasons", help = "When in the year fish settle, spawn and are caught.", fallback = "{}")
        Seasons seasons,

        @Param(label = "Reference points", help = "What status is judged against.", fallback = "{}")
        ReferenceBasis referencePoints,

        @Param(
                label = "Future",
                help = "Biology and selectivity in the projection, from chosen years.",
                fallback = "{}")
        FutureSchedules future,

        @Param(
                label = "Draws",
                help = "One for each simulation; a longer run starts the list again, with new futures.",
                fallback = "[]",
                axes = Axis.SIMULATION,
                maxItems = Draw.MOST)
        List<Draw> draws,

        @Param(
                label = "Caveats",
                help = "Every run repeats them. An import lists here where the OM disagrees with its assessment.",
                longText = true,
                fallback = "[]",
                maxItems = 20)
        List<String> caveats)
        implements Checked {
    public static final int MOST_FLEETS = 60;
    public static final int MOST_SEXES = 24;

    /** An OM of whole years, judged against each year's MSY. */
    public OperatingModel(
            String name,
            @Nullable String description,
            Units units,
            Years years,
            Ages ages,
            List<Sex> sexes,
            Recruitment recruitment,
            List<Area> areas,
            List<Fleet> fleets,
            Uncertain maxF,
            History history,
            @Nullable Uncertain lastTac,
            Observation observation,
            Implementation implementation) {
        this(
                name,
                description,
                units,
                years,
                ages,
                sexes,
                recruitment,
                areas,
                fleets,
                maxF,
                history,
                lastTac,
                observation,
                implementation,
                Seasons.NONE,
                ReferenceBasis.MSY,
                FutureSchedules.AS_SCHEDULED,
                List.of(),
                List.of());
    }

    public record Units(
            @Param(label = "Biomass", help = "Of numbers times weight, and so of catches: t, say.") @Nullable
            String biomass,

            @Param(label = "Numbers", help = "Thousands, say.") @Nullable
            String numbers,

            @Param(label = "Length", help = "cm, say.") @Nullable
            String length) {}

    public List<String> sexNames() {
        return sexes.stream().map(Sex::name).toList();
    }

    public List<String> fleetNames() {
        return fleets.stream().map(Fleet::name).toList();
    }

    /** This OM with other reference points. */
    public OperatingModel with(ReferenceBasis basis) {
        return new OperatingModel(
                name,
                description,
                units,
                years,
                ages,
                sexes,
                recruitment,
                areas,
                fleets,
                maxF,
                history,
                lastTac,
                observation,
                implementation,
                seasons,
                basis,
                future,
                draws,
                caveats);
    }

    /** Whether some schedule gives the reference points values of its own, in place of those of their years. */
    public boolean hasReferenceBlocks() {
        return Parts.of(List.of(sexes, fleets, areas, seasons))
                .anyMatch(part -> part instanceof Schedule.ByYear blocks && blocks.reference() != null);
    }

    public List<String> areaNames() {
        return areas.stream().map(Area::name).toList();
    }

    /** The draw of a simulation, counted from 1. One that is used again keeps its history, and leaves the future to chance. */
    public Draw drawOf(int simulation) {
        if (simulation <= draws.size()) {
            return draws.get(simulation - 1);
        }
        return draws.isEmpty()
                ? Draw.NONE
                : draws.get((simulation - 1) % draws.size()).until(years.lastHistorical());
    }

    /** The numbers at age that a draw, or else the history, fixes for a sex in a year, if any. */
    public @Nullable List<Double> numbersIn(Draw draw, String sex, int year) {
        NavigableMap<Integer, List<Double>> drawn = draw.numbers().get(sex);
        return drawn == null ? history.numbersIn(sex, year, years) : drawn.get(year);
    }

    /** The recruits of each historical year for which the OM states them, as a number or through numbers at age. */
    public NavigableMap<Integer, Double> statedRecruits() {
        return statedRecruits(Draw.NONE);
    }

    public NavigableMap<Integer, Double> statedRecruits(Draw draw) {
        NavigableMap<Integer, Double> stated =
                new TreeMap<>(recruitment.recruits().headMap(years.lastHistorical(), true));
        for (int year = years.first(); year <= years.lastHistorical(); year++) {
            for (int s = 0; s < sexes.size(); s++) {
                List<Double> numbers = numbersIn(draw, sexes.get(s).name(), year);
                if (numbers != null) {
                    stated.put(
                            year,
                            numbers.get(0) * draw.cohortFactors().getOrDefault(year, 1.0)
                                    + (s == 0 ? 0 : stated.getOrDefault(year, 0.0)));
                }
            }
        }
        return stated;
    }

    /** The historical recruitments that resampling chooses from. */
    public List<Double> resampledRecruits(Recruitment.Resample resample) {
        return resampledRecruits(resample, Draw.NONE);
    }

    public List<Double> resampledRecruits(Recruitment.Resample resample, Draw draw) {
        return statedRecruits(draw).entrySet().stream()
                .filter(year -> resample.from() == null || year.getKey() >= resample.from())
                .filter(year -> resample.to() == null || year.getKey() <= resample.to())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The length of the shortest list of values or draws by simulation; {@link Integer#MAX_VALUE} where there is none. */
    public int fewestValuesBySimulation() {
        return Parts.of(this)
                .filter(Uncertain.BySimulation.class::isInstance)
                .mapToInt(part -> ((Uncertain.BySimulation) part).values().size())
                .reduce(draws.isEmpty() ? Integer.MAX_VALUE : draws.size(), Math::min);
    }

    @Override
    public void check(Problems problems) {
        new ModelCheck(this).run(problems);
    }
}
