package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.conditioning.BasicStock;
import org.leadline.engine.conditioning.Estimates;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.conditioning.FitReporter;
import org.leadline.engine.conditioning.Fitter;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.formats.schema.Binder;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.text.Json;

/** A checked conditioning: data, a base OM or a life history, and factors. Each cell is fitted on its own, by any thread. */
public final class Conditioner {
    /** The text that a worker's job names holds a conditioning under this key, which no study has. */
    public static final String JOB_KEY = "conditioning";

    private static final List<String> KEYS = List.of("name", "data", "lifeHistory", "base", "factors", "fit");
    private static final int FEWEST_YEARS = 5;
    private static final int MOST_YEARS = 200;

    /** The paths under which conditioning sets an OM's values, so that a factor there would change nothing. */
    private static final String FITTED =
            "(name|years|history|draws|caveats|lastTac|recruitment\\.(r0|multipliers|recruits))\\b.*"
                    + "|observation\\.(observedCatch\\b.*|indices\\[.*]\\.(q|observed)\\b.*)";

    private final String name;
    private final DataDefinition definition;
    private final DataSet data;
    private final FitOptions options;
    private final String baseKey;
    private final List<FactorGrid.Factor> factors;
    private final List<FactorGrid.Cell> cells;

    private Conditioner(JsonNode json) {
        Problems problems = new Problems();
        json.fieldNames().forEachRemaining(key -> problems.at(key).requireKnown("key", key, KEYS));
        if (json.hasNonNull("lifeHistory") == json.hasNonNull("base")) {
            problems.at("lifeHistory").add("give either a life history or a base OM");
        }
        if (json.hasNonNull("factors") && !json.get("factors").isArray()) {
            problems.at("factors").add("must be a list");
        }
        DataDefinition read = part(DataDefinition.class, json, "data", problems);
        FitOptions fit = Binder.bind(
                FitOptions.class, json.hasNonNull("fit") ? json.get("fit") : Json.object(), problems.at("fit"));
        BasicStock stock =
                json.hasNonNull("lifeHistory") ? part(BasicStock.class, json, "lifeHistory", problems) : null;
        if (json.hasNonNull("base")) {
            part(OperatingModel.class, json, "base", problems);
        }
        factors = FactorGrid.read(json.path("factors"), problems.at("factors"));
        problems.throwIfAny();

        definition = Objects.requireNonNull(read);
        data = definition.data();
        options = Objects.requireNonNull(fit);
        baseKey = stock == null ? "base" : "lifeHistory";
        checkData(problems);
        checkFactors(problems.at("factors"));
        problems.throwIfAny();
        ObjectNode base = stock == null
                ? json.get("base").deepCopy()
                : BasicModel.of(stock, definition, options.ageSampleSize() > 0);
        base.set("name", json.hasNonNull("name") ? json.get("name") : base.textNode(definition.name()));
        name = Definitions.read(OperatingModel.class, base).name();
        cells = factors.isEmpty() ? List.of(new FactorGrid.Cell(base, 1, Map.of())) : FactorGrid.cross(base, factors);
    }

    /** Reads a conditioning that names no files, and checks that each cell can be fitted. */
    public static Conditioner of(JsonNode json) {
        Conditioner conditioner = reopen(json);
        IntStream.range(0, conditioner.cells.size()).forEach(conditioner::prepare);
        return conditioner;
    }

    /** Reads one that {@link #of} has accepted, without checking each cell again. */
    public static Conditioner reopen(JsonNode json) {
        if (!json.isObject()) {
            throw new InvalidInputException("", "a conditioning must be an object with data and lifeHistory or base");
        }
        return new Conditioner(json);
    }

    private static <T> @Nullable T part(Class<T> type, JsonNode json, String key, Problems problems) {
        if (!json.path(key).isObject()) {
            problems.at(key)
                    .add(
                            json.path(key).isTextual() && !key.equals("lifeHistory")
                                    ? "a file cannot be named here; give the definition itself"
                                    : json.hasNonNull(key) ? "must be an object" : "is required");
            return null;
        }
        return Binder.bind(type, json.get(key), problems.at(key));
    }

    private void checkData(Problems problems) {
        NavigableMap<Integer, Double> catches = data.catches().values();
        int years = catches.lastKey() - catches.firstKey() + 1;
        if (years < FEWEST_YEARS || years > MOST_YEARS) {
            problems.at("data")
                    .add("conditioning needs from " + FEWEST_YEARS + " to " + MOST_YEARS + " years of catches, not "
                            + years);
        }
        IntStream.rangeClosed(catches.firstKey(), catches.lastKey())
                .filter(year -> !catches.containsKey(year))
                .findFirst()
                .ifPresent(year -> problems.at("data")
                        .add("there is no catch for " + year + "; every year from " + catches.firstKey() + " to "
                                + catches.lastKey() + " needs one, which may be 0"));
        if (catches.values().stream().allMatch(landed -> landed == 0)) {
            problems.at("data").add("all catches are 0, so nothing tells the size of the stock");
        }
        for (int i = 0; i < options.leaveOut().size(); i++) {
            problems.at("fit")
                    .at("leaveOut")
                    .at(i)
                    .requireKnown("index", options.leaveOut().get(i), data.indexNames());
        }
        for (int i = 0; i < options.catchability().size(); i++) {
            FitOptions.Catchability known = options.catchability().get(i);
            Problems here = problems.at("fit").at("catchability").at(i).at("index");
            here.requireKnown("index", known.index(), data.indexNames());
            if (options.catchability().subList(0, i).stream()
                    .anyMatch(other -> other.index().equals(known.index()))) {
                here.add("the catchability of " + Words.quote(known.index()) + " is given twice");
            }
        }
    }

    private void checkFactors(Problems problems) {
        for (int i = 0; i < factors.size(); i++) {
            if (!canVary(factors.get(i).path())) {
                problems.at(i).at("path").add("conditioning sets this value, so every level would give the same OM");
            }
        }
    }

    private Preparation prepare(int cell) {
        Preparation prepared = Preparation.of(cells.get(cell).model(), baseKey, data, options);
        Observation.AgeSamples samples = prepared.model().observation().catchAtAge();
        boolean withAges = options.ageSampleSize() > 0
                && samples != null
                && !samples.observed().isEmpty();
        if (prepared.indexCvs().isEmpty() && !withAges && options.depletion() == null) {
            throw new InvalidInputException(
                    "data",
                    "catches alone do not tell the size of the stock; it takes an index with three values or more,"
                            + " age samples, or a prior on depletion");
        }
        for (int i = 0; i < options.catchability().size(); i++) {
            String index = options.catchability().get(i).index();
            if (!prepared.indexCvs().containsKey(index)) {
                throw new InvalidInputException(
                        "fit.catchability[" + i + "].index",
                        Words.quote(index) + " is not fitted, so its q would change nothing; it must have three values"
                                + " or more, and not be left out");
            }
        }
        boolean canEstimate = withAges && prepared.model().fleets().size() == 1;
        boolean given = options.selectivity() == FitOptions.Selectivity.GIVEN;
        if (!canEstimate && !given && options.selectivity() != null) {
            throw new InvalidInputException("fit.selectivity", "can be estimated only with age samples and one fleet");
        }
        for (int i = 0; canEstimate && !given && i < factors.size(); i++) {
            if (factors.get(i).path().matches("fleets\\[.*]\\.selectivity\\b.*")) {
                throw new InvalidInputException(
                        "factors[" + i + "].path",
                        "selectivity is estimated from the age samples; to vary it, set fit.selectivity to \"given\"");
            }
        }
        if (canEstimate
                && !given
                && Parts.of(prepared.model().fleets().get(0).selectivity())
                        .anyMatch(Schedule.ByYear.class::isInstance)) {
            prepared.notes()
                    .add(
                            "One estimated selectivity takes the place of the base OM's changes over the years, future ones too. To keep them, set fit.selectivity to \"given\".");
        }
        if (!canEstimate) {
            prepared.notes().add(1, "Selectivity is as given, since estimating it takes age samples and one fleet.");
        }
        return prepared;
    }

    public String name() {
        return name;
    }

    public String dataName() {
        return definition.name();
    }

    /** By year, the TACs that the data give for the projection. */
    public Map<Integer, Double> laterTacs() {
        return data.tacs().tailMap(data.catches().values().lastKey(), false);
    }

    /** Whether a factor on this path of an OM could make a difference, as conditioning does not set what is there. */
    public static boolean canVary(String path) {
        return !path.matches(FITTED);
    }

    /** Without factors there is one cell. Their OMs are not yet fitted. */
    public List<FactorGrid.Cell> cells() {
        return cells;
    }

    /** Fits the cell at a position, counted from 0. */
    public CellFit fit(int position) {
        FactorGrid.Cell cell = cells.get(position);
        Preparation prepared = prepare(position);
        Estimates estimates = Fitter.fit(prepared.model(), prepared.indexCvs(), options);
        ObjectNode model = ConditionedModel.of(prepared, estimates, options);
        model.put(
                "description",
                "Conditioned on " + Words.quote(definition.name()) + ", "
                        + prepared.model().years().first() + " to "
                        + prepared.model().years().lastHistorical() + ". To change its past, condition it again.");
        FitReport report = FitReporter.report(
                Definitions.read(OperatingModel.class, model), estimates, Sensitivity.of(prepared, options, estimates));
        return new CellFit(
                prepared.model().name(),
                cell.weight(),
                cell.factors(),
                List.copyOf(prepared.notes()),
                report,
                report.converged() ? model : null);
    }
}
