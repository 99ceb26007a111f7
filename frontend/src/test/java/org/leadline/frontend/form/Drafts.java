package org.leadline.frontend.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.OperatingModel;
import org.leadline.formats.schema.Binder;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** Drafts of the examples, and places in them. */
public final class Drafts {
    public static final Path ROOT = Path.of(System.getProperty("leadline.root"));

    private Drafts() {}

    public static ObjectNode read(Path file) {
        try {
            return (ObjectNode) Json.parse(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Two sexes, two fleets, ages 2 to 5 and the years 2020 to 2023. */
    static Draft small() {
        return new Draft(OperatingModel.class, (ObjectNode) Json.parse("""
                {"name": "Small", "years": {"first": 2020, "lastHistorical": 2023}, "ages": {"first": 2, "last": 5},
                 "sexes": [{"name": "female", "naturalMortality": 0.2, "weight": [1, 2, 3, 4], "maturity": 1},
                           {"name": "male", "naturalMortality": 0.2, "weight": 2}],
                 "recruitment": {"type": "beverton-holt", "r0": 1000, "steepness": 0.8, "multipliers": {"2021": 2}},
                 "fleets": [{"name": "line", "selectivity": {"female": 1, "male": 0.5}},
                            {"name": "trawl", "selectivity": 1}],
                 "history": {"type": "catch", "catch": {"line": [1, 2, 3, 4], "trawl": [5, 6, 7, 8]}},
                 "observation": {"indices": [{"name": "CPUE", "cv": 0.1, "tracks": {"fleet": "trawl"}}],
                                 "catchAtAge": {"samples": 100}}}
                """));
    }

    /** The years 2020 to 2023 and ages 1 to 3, with three seasons, two areas, two draws and changes in the future. */
    public static ObjectNode detailed() {
        return (ObjectNode) Json.parse("""
                {"name": "Detailed", "years": {"first": 2020, "lastHistorical": 2023}, "ages": {"first": 1, "last": 3},
                 "sexes": [{"name": "both", "maturity": 1,
                            "naturalMortality": {"byYear": {"2020": 0.2, "2033": 0.4}, "trendFrom": 2023, "reference": 0.25},
                            "weight": {"byYear": {"2020": 1, "2022": 3}}}],
                 "recruitment": {"type": "hockey-stick", "r0": 1000, "breakpoint": 0.2},
                 "seasons": {"lengths": [0.25, 0.25, 0.5], "recruits": {"bySeason": [0.6, 0.4, 0]}},
                 "areas": [{"name": "north", "unfishedShare": 0.5, "movement": {"south": [0, 0.1, 0.5]}},
                           {"name": "south", "unfishedShare": 0.5}],
                 "fleets": [{"name": "line", "selectivity": 1, "area": "south", "seasonalEffort": {"bySeason": [0.1, 0.2, 0.7]}},
                            {"name": "trawl", "selectivity": 1, "control": {"type": "catch", "catch": 5, "byYear": {"2030": 2}}}],
                 "history": {"type": "fishing-mortality", "f": {"line": [0.1, 0.1, 0.1, 0.1], "trawl": [0, 0, 0.1, 0.1]}},
                 "observation": {"indices": [{"name": "Survey", "cv": 0.1, "area": "south"}]},
                 "referencePoints": {"target": {"type": "spr", "share": 0.4}, "years": {"from": 2022, "to": 2023}},
                 "caveats": ["The catches of 2020 are a guess."],
                 "draws": [{"numbers": {"both": {"2020": [900, 500, 300]}}, "selectivity": {"line": [0.5, 1, 1]},
                            "f": {"line": [0.2, 0.2, 0.2, 0.2], "trawl": [0, 0, 0.1, 0.1]}},
                           {"numbers": {"both": {"2021": [800, 400, 200]}}, "indexErrors": {"Survey": {"2024": 1.1}}}]}
                """);
    }

    /** The place at a path, in the form that its value takes. */
    static DraftPlace at(Draft draft, String path) {
        DraftPlace slot = PlacedProblem.of(draft.root(), new Problem(path, "")).slot();
        assertThat(slot.path()).isEqualTo(path);
        return slot.spec() instanceof Spec.Union ? slot.as(slot.form()) : slot;
    }

    static List<Problem> problems(Draft draft) {
        Problems problems = new Problems();
        Binder.bind(OperatingModel.class, draft.json(), problems);
        return problems.list();
    }
}
