package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/**
 * Gives the OMs of reports without standard errors the relative errors of one that has them. A grid is often run so:
 * its reference case with a Hessian, and the rest without.
 */
public final class BorrowedDraws {
    /** Stands among an OM's notes until it has borrowed its draws. */
    public static final String NEEDED =
            "The report has no standard errors, as after a run without a Hessian. It takes the relative errors of the first report in this import that has them, with the same years, ages and fleets; without one, it cannot be imported with uncertainty.";

    private BorrowedDraws() {}

    public static boolean areNeededBy(ImportedModel model) {
        return model.approximations().contains(NEEDED);
    }

    /** The OMs of one import, where each that needs draws has them. Refuses those that have nobody to borrow from. */
    public static List<ImportedModel> among(List<ImportedModel> models) {
        List<ImportedModel> complete = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (ImportedModel model : models) {
            if (!areNeededBy(model)) {
                complete.add(model);
                continue;
            }
            // Each starts elsewhere in the list, so that a short run does not repeat the same few draws in every OM.
            int start = complete.size() * EstimationDraws.COUNT / models.size();
            lenderTo(model, models)
                    .ifPresentOrElse(
                            lender -> complete.add(borrow(model, lender, start)),
                            () -> problems.add(
                                    new Problem(
                                            model.name(),
                                            "has no standard errors of SSB, as after a run with -nohess or a Hessian that failed; import it without uncertainty, or together with a run of the same assessment that has them")));
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return complete;
    }

    public static Optional<ImportedModel> lenderTo(ImportedModel borrower, List<ImportedModel> models) {
        return models.stream()
                .filter(other -> other.model().has("draws") && outline(other).equals(outline(borrower)))
                .findFirst();
    }

    private static List<JsonNode> outline(ImportedModel imported) {
        List<JsonNode> outline = new ArrayList<>(
                List.of(imported.model().path("years"), imported.model().path("ages")));
        imported.model().path("fleets").forEach(fleet -> outline.add(fleet.path("name")));
        return outline;
    }

    private static ImportedModel borrow(ImportedModel borrower, ImportedModel lender, int start) {
        String note =
                "The report has no standard errors, so its SSB, recruits and R0 are drawn with the relative errors of "
                        + Words.quote(lender.name())
                        + ", around its own estimates. F changes to keep the catches. Nothing else is drawn.";
        ObjectNode model = Json.object().setAll(borrower.model());
        model.put("description", model.path("description").asText().replace(NEEDED, note));
        model.putArray("draws").addAll(from(start, lender.model().path("draws")));
        List<JsonNode> r0 = from(start, lender.model().at("/recruitment/r0/values"));
        ObjectNode recruitment = model.path("recruitment").deepCopy();
        if (!r0.isEmpty() && recruitment.path("r0").isNumber()) {
            double median = r0.stream().mapToDouble(JsonNode::asDouble).sorted().toArray()[r0.size() / 2];
            double scale = recruitment.path("r0").asDouble() / median;
            ArrayNode values = recruitment.putObject("r0").putArray("values");
            r0.forEach(value -> values.add(Schedules.rounded(scale * value.asDouble())));
            model.set("recruitment", recruitment);
        }
        List<String> notes = borrower.approximations().stream()
                .map(one -> one.equals(NEEDED) ? note : one)
                .toList();
        return new ImportedModel(
                model,
                borrower.source(),
                borrower.warnings(),
                notes,
                borrower.unused(),
                borrower.figures(),
                borrower.comparisons());
    }

    private static List<JsonNode> from(int start, JsonNode list) {
        return IntStream.range(0, list.size())
                .mapToObj(i -> list.get((start + i) % list.size()))
                .toList();
    }
}
