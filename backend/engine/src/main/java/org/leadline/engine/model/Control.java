package org.leadline.engine.model;

import java.util.NavigableMap;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;

/** What sets a fleet's catch in the projection. A fleet under another control than the TAC leaves its share of it untaken. */
@Tagged
public sealed interface Control permits Control.ShareOfTac, Control.OwnTac, Control.Effort, Control.FixedCatch {
    @Variant(tag = "share", label = "A share of the TAC", help = "The fleet follows the MP's advice.")
    record ShareOfTac() implements Control {}

    @Variant(
            tag = "own-tac",
            label = "A TAC of its own",
            help = "Implementation error and an MP's effort limit apply to it.")
    record OwnTac(
            @Param(label = "TAC", help = "In every projection year.", unit = "biomass", range = "[0, )")
            Uncertain tac,

            @Param(
                    label = "Changes",
                    help = "Each holds from its year until the next.",
                    unit = "biomass",
                    range = "[0, )",
                    fallback = "{}",
                    axes = Axis.YEAR)
            NavigableMap<Integer, Double> byYear)
            implements Control {}

    @Variant(tag = "effort", label = "Effort", help = "The fleet fishes on, whatever the MP advises.")
    record Effort(
            @Param(
                    label = "Effort",
                    help = "As a multiple of that in the last historical year with fishing.",
                    range = "[0, 1000]",
                    fallback = "1")
            Uncertain multiple)
            implements Control {}

    @Variant(tag = "catch", label = "A fixed catch", help = "The fleet takes it if it can, whatever the MP advises.")
    record FixedCatch(
            @Param(
                    key = "catch",
                    label = "Catch",
                    help =
                            "In every projection year, counted as the TAC is. For a fleet that only discards, its dead discards.",
                    unit = "biomass",
                    range = "[0, )")
            Uncertain amount,

            @ParamOf(OwnTac.class) NavigableMap<Integer, Double> byYear)
            implements Control {}
}
