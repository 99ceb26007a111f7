package org.leadline.engine.analysis;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Declarations;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Vectors;

/**
 * A parameter of an OM that is drawn once for each simulation.
 *
 * @param label the way to it through the OM, which is the same in OMs that share the parameter
 */
record UncertainParameter(String label, Uncertain value) {
    static List<UncertainParameter> in(OperatingModel model) {
        List<UncertainParameter> found = new ArrayList<>();
        collect(model, List.of(), found);
        return found;
    }

    /** Its value in each of the simulations of an OM that are there, as the simulator drew it. */
    double[] draws(Sample sample, int om) {
        var random = new KeyedRandom(sample.study().seed(), sample.study().randomKey(om));
        return Vectors.of(sample.simulations(om), i -> {
            random.startSimulation(sample.simulation(om, i).number());
            return value.draw(random);
        });
    }

    private static void collect(@Nullable Object part, List<String> way, List<UncertainParameter> found) {
        if (part instanceof Uncertain value) {
            if (value.lowest() < value.highest()) {
                found.add(new UncertainParameter(String.join(", ", way), value));
            }
        } else if (part instanceof Map<?, ?> map) {
            map.forEach((key, value) -> collect(value, then(way, String.valueOf(key)), found));
        } else if (part instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                if (list.get(i) instanceof Record entry && !(entry instanceof Draw)) {
                    collect(entry, list.size() == 1 ? way : then(way, nameOf(entry, i)), found);
                }
            }
        } else if (part instanceof Record) {
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                Param param = Declarations.of(component);
                if (param != null) {
                    boolean bare = param.label().equals("Value");
                    collect(Parts.read(component, part), bare ? way : then(way, param.label()), found);
                }
            }
        }
    }

    private static String nameOf(Record entry, int position) {
        return Arrays.stream(entry.getClass().getRecordComponents())
                .filter(component -> component.getName().equals("name"))
                .map(component -> String.valueOf(Parts.read(component, entry)))
                .findFirst()
                .orElse(Integer.toString(position + 1));
    }

    private static List<String> then(List<String> way, String step) {
        return Stream.concat(way.stream(), Stream.of(step)).toList();
    }
}
