package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.leadline.engine.conditioning.BasicStock;
import org.leadline.engine.conditioning.Digits;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.text.Json;

/** Makes the base OM of a {@link BasicStock}. Its R0 and its history are placeholders that conditioning replaces. */
public final class BasicModel {
    private static final double SURVIVING_TO_PLUS_GROUP = 0.01;
    private static final int OLDEST = 100;

    /** From 50% to 95%, as a share of the age or the length at 50%. */
    private static final double AGE_SPREAD = 0.25;

    private static final double LENGTH_SPREAD = 0.1;

    private BasicModel() {}

    /** As much of a {@link BasicStock} as the data's own life history gives; M is that of the age of maturity. */
    public static ObjectNode suggestedBy(DataDefinition data) {
        ObjectNode stock = Json.object();
        DataDefinition.Biology known = data.lifeHistory();
        if (known == null) {
            return stock;
        }
        List<Double> maturity = known.maturity();
        double half = maturity.stream().mapToDouble(share -> share).max().orElse(0) / 2;
        int mature = IntStream.range(1, maturity.size())
                .filter(a -> maturity.get(a) >= half && maturity.get(a - 1) < half)
                .findFirst()
                .orElse(0);
        if (mature > 0) {
            double beyond = (maturity.get(mature) - half) / (maturity.get(mature) - maturity.get(mature - 1));
            stock.put("ageAtMaturity", Math.round(10 * (known.firstAge() + mature - beyond)) / 10.0);
        }
        if (!known.naturalMortality().isEmpty()) {
            stock.put("naturalMortality", known.naturalMortality().get(mature));
        }
        stock.put("linf", known.linf()).put("k", known.k()).put("t0", known.t0());
        stock.put("steepness", known.steepness()).put("sigma", known.sigma());
        stock.properties().removeIf(entry -> entry.getValue().isNull());
        return stock;
    }

    /** The plus group is that of the data's age samples, if the stock gives none and they are to be fitted. */
    public static ObjectNode of(BasicStock stock, DataDefinition data, boolean withAgeSamples) {
        ObjectNode model = Json.object().put("name", data.name());
        ObjectNode units = model.putObject("units").put("length", "cm");
        if (data.unit() != null) {
            units.put("biomass", data.unit());
        }
        model.putObject("years").put("first", data.firstYear()).put("lastHistorical", data.firstYear());
        model.putObject("ages").put("first", 0).put("last", plusGroup(stock, data, withAgeSamples));
        ObjectNode sex = model.putArray("sexes").addObject().put("name", "both");
        sex.put("naturalMortality", stock.naturalMortality());
        sex.putObject("growth")
                .put("linf", stock.linf())
                .put("k", stock.k())
                .put("t0", stock.t0())
                .put("weightA", stock.weightA())
                .put("weightB", stock.weightB());
        sex.set("maturity", maturity(stock));
        model.putObject("recruitment")
                .put("type", "beverton-holt")
                .put("r0", 1000)
                .put("steepness", stock.steepness())
                .put("sigma", stock.sigma())
                .put("autocorrelation", stock.autocorrelation());
        Double selected = stock.ageAtSelection();
        model.putArray("fleets")
                .addObject()
                .put("name", "fishery")
                .set("selectivity", selected == null ? maturity(stock) : logisticInAge(selected));
        model.putObject("history")
                .put("type", "catch")
                .putObject("catch")
                .putArray("fishery")
                .add(0);
        if (!data.catches().cvs().isEmpty()) {
            model.putObject("observation")
                    .put("catchCv", data.catches().cvs().lastEntry().getValue());
        }
        return model;
    }

    private static int plusGroup(BasicStock stock, DataDefinition data, boolean withAgeSamples) {
        if (stock.plusGroup() != null) {
            return stock.plusGroup();
        }
        if (withAgeSamples && !data.ageSamples().isEmpty()) {
            return RealObservations.lastSampledAge(data.data());
        }
        double age = -Portable.log(SURVIVING_TO_PLUS_GROUP) / stock.naturalMortality();
        double mature = 1.5 * Objects.requireNonNullElse(stock.ageAtMaturity(), 1.0);
        return (int) Math.min(OLDEST, Math.ceil(Math.max(age, mature)));
    }

    private static ObjectNode maturity(BasicStock stock) {
        Double length = stock.lengthAtMaturity();
        return length == null
                ? logisticInAge(Objects.requireNonNull(stock.ageAtMaturity()))
                : Json.object().put("length50", length).put("length50To95", Digits.shown(LENGTH_SPREAD * length));
    }

    private static ObjectNode logisticInAge(double age) {
        return Json.object().put("age50", age).put("age50To95", Digits.shown(AGE_SPREAD * age));
    }
}
