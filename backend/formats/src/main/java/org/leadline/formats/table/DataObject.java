package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.formats.r.RValue;

/** Writes the first simulation of an openMSE Data object as the rows of the openMSE Data layout, under its slots' names. */
final class DataObject {

    private static final List<String> SINGLE = List.of(
            "LHYear", "MPrec", "MPeff", "MaxAge", "Mort", "vbLinf", "vbK", "vbt0", "wla", "wlb", "steep", "sigmaR",
            "L50", "L95", "LenCV", "LFC", "LFS", "Dep", "Abun", "FMSY_M", "BMSY_B0", "Cref", "Iref", "t", "AvC", "Dt");
    private static final List<String> YEARLY = List.of(
            "Cat",
            "CV_Cat",
            "Ind",
            "CV_Ind",
            "SpInd",
            "CV_SpInd",
            "VInd",
            "CV_VInd",
            "Rec",
            "ML",
            "Effort",
            "Lc",
            "Lbar");
    private static final List<String> OTHERS = List.of(
            "Year", "AddInd", "CV_AddInd", "AddIndV", "AddIunits", "AddIndType", "CAA", "CAL", "CAL_bins", "CAL_mids");

    private final RValue data;
    private final Consumer<String> notes;
    private final List<Grid.Row> rows = new ArrayList<>();
    private final Grid.Size size = new Grid.Size();

    private DataObject(RValue data, Consumer<String> notes) {
        this.data = data;
        this.notes = notes;
    }

    static Grid grid(RValue data, Consumer<String> notes) {
        return new DataObject(data, notes).grid();
    }

    private Grid grid() {
        data.load(Stream.of(SINGLE, YEARLY, OTHERS)
                .flatMap(List::stream)
                .map(data::find)
                .filter(Objects::nonNull)
                .toList());
        int[] extents = data.get("Cat").dimensions();
        if (extents.length > 1 && extents[0] > 1) {
            notes.accept("Of " + extents[0] + " simulations, the first was read.");
        }
        for (String slot : List.of("Name", "Units")) {
            Optional.ofNullable(data.find(slot)).ifPresent(text -> add(slot, Stream.of(text.text())));
        }
        double[] years = data.get("Year").numbers();
        if (!add("Year", years) || Arrays.stream(slice("Cat", 0)).allMatch(Double::isNaN)) {
            throw data.refusal("has no years or no catches in its slots Year and Cat");
        }
        YEARLY.forEach(slot -> addYearly(slot, slot, 0, years.length));
        SINGLE.forEach(slot -> add(slot, Arrays.stream(whole(slot)).limit(1).toArray()));
        furtherIndices(years.length);
        samples("CAA", years);
        if (samples("CAL", years) && !add("CAL_bins", whole("CAL_bins"))) {
            add("CAL_mids", whole("CAL_mids"));
        }
        return new Grid(rows, '\t');
    }

    /** A single CV holds for all years. Returns whether there was anything to add. */
    private boolean addYearly(String name, String slot, int middle, int years) {
        double[] values = slice(slot, middle);
        boolean any = add(name, values);
        if (any && values.length < years && (values.length > 1 || !slot.startsWith("CV"))) {
            notes.accept(
                    slot + " has values for " + values.length + " of the " + years
                            + " years, which were taken for the first ones. If they are later ones, put an NA before them for each year.");
        }
        return any;
    }

    private void furtherIndices(int years) {
        int count = middleExtent("AddInd");
        boolean any = false;
        for (int i = 0; i < count; i++) {
            if (addYearly("Index " + (i + 1), "AddInd", i, years)) {
                any = true;
                addYearly("CV Index " + (i + 1), "CV_AddInd", i, years);
                add("Vuln Index " + (i + 1), slice("AddIndV", i));
            }
        }
        if (any) {
            add("Index names", data.get("AddInd").labels(1).stream());
            add("AddIunits", Arrays.stream(whole("AddIunits")).limit(count).toArray());
            add("AddIndType", Arrays.stream(whole("AddIndType")).limit(count).toArray());
        }
    }

    /** Older objects hold samples for only as many of the last years as have them. Returns whether there are any. */
    private boolean samples(String slot, double[] years) {
        int count = middleExtent(slot);
        boolean any = false;
        for (int y = 0; y < count; y++) {
            double[] sample = slice(slot, y);
            if (Arrays.stream(sample).anyMatch(number -> number > 0)) {
                if (count > years.length) {
                    throw data.get(slot).refusal("has samples for " + count + " years, but there are " + years.length);
                }
                any |= add(slot + " " + Words.number(years[years.length - count + y]), sample);
            }
        }
        if (any && count < years.length) {
            notes.accept(slot + " has " + count + " years, which were taken for the last ones.");
        }
        return any;
    }

    private int middleExtent(String slot) {
        RValue value = data.find(slot);
        return value != null && value.isNumeric() && value.length() > 0 && value.dimensions().length == 3
                ? value.dimensions()[1]
                : 0;
    }

    private double[] whole(String slot) {
        RValue value = data.find(slot);
        return value != null && value.isNumeric() ? value.numbers() : new double[0];
    }

    /** The first simulation's values along the last dimension, at a position of the middle one. A plain vector has a value for each simulation. */
    private double[] slice(String slot, int middle) {
        double[] values = whole(slot);
        int[] extents = values.length == 0 ? new int[0] : data.get(slot).dimensions();
        if (extents.length == 3 ? middle >= extents[1] : middle > 0) {
            return new double[0];
        }
        if (extents.length < 2) {
            return Arrays.stream(values).limit(1).toArray();
        }
        int last = extents[extents.length - 1];
        return IntStream.range(0, last)
                .mapToDouble(i -> values[extents[0] * middle + i * (values.length / last)])
                .toArray();
    }

    /** Returns whether there was anything to add. */
    private boolean add(String name, double[] values) {
        boolean any = Arrays.stream(values).anyMatch(Double::isFinite);
        if (any) {
            add(name, Arrays.stream(values).mapToObj(value -> Double.isFinite(value) ? Workbook.number(value) : "NA"));
        }
        return any;
    }

    private void add(String name, Stream<String> cells) {
        List<String> row = Stream.concat(Stream.of(name), cells.limit(1001)).toList();
        size.add(row.size(), data.place());
        rows.add(new Grid.Row(rows.size() + 1, row));
    }
}
