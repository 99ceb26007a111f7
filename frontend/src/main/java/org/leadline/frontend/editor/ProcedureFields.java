package org.leadline.frontend.editor;

import java.util.Map;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.procedure.Assessed;
import org.leadline.engine.procedure.ConstantF;
import org.leadline.engine.procedure.ControlRule;
import org.leadline.engine.procedure.FormulaRule;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.Fields;

/** What the MP form knows beyond the declared parameters. */
final class ProcedureFields {
    /** The interim settings, each with the one treatment of the index that uses it. */
    private static final Map<String, String> INTERIM_USES =
            Map.of("buffer", "buffer", "relativeBuffer", "buffer", "meanYears", "mean", "span", "loess");

    private ProcedureFields() {}

    static Fields create() {
        return new Fields()
                .with(
                        slot -> slot.key().equals("formula") && slot.spec() instanceof Spec.Text,
                        (row, slot) -> row.addParts(new FormulaField(slot)))
                .starting(Assessed.class, Json.parse("""
                        {"assessment": {"model": "sp"}, "hcr": {"type": "ramp"}}"""))
                // An MP's only schedule is a selectivity, which a power of length cannot be.
                .without(Schedule.PowerOfLength.class)
                .starting(ConstantF.class, Json.object().put("f", 0.1))
                .starting(FormulaRule.class, Json.parse("""
                        {"formula": "trend = slope(index, 5);\\nlastTac * (1 + gain * trend)", "parameters": {"gain": 1}}"""))
                .starting(ControlRule.OwnFormula.class, Json.parse("""
                        {"formula": "status = ssb / ssbMsy;\\ntune * fMsy * clamp((status - limit) / (1 - limit), 0, 1)",
                         "units": "f", "parameters": {"limit": 0.4}}"""))
                .hiding(ProcedureFields::isUnusedInInterim)
                .hiding(ProcedureFields::needsAgesThatAreNotEstimated);
    }

    private static boolean isUnusedInInterim(DraftPlace slot) {
        String use = INTERIM_USES.get(slot.key());
        return use != null
                && slot.path().contains("rule.between.")
                && slot.parent().orElseThrow().children().stream()
                        .anyMatch(other -> other.key().equals("index")
                                && !other.shown().asText().equals(use));
    }

    private static boolean needsAgesThatAreNotEstimated(DraftPlace slot) {
        return slot.path().endsWith("rule.referencePoints")
                && slot.value().isMissingNode()
                && slot.parent().orElseThrow().children().stream()
                        .anyMatch(other -> other.form() instanceof Spec.Group model
                                && Assessment.Production.class.isAssignableFrom(model.type()));
    }
}
