package org.leadline.engine.observation;

import java.util.EnumSet;
import java.util.Set;
import org.leadline.engine.definition.Keyed;

/** Something that an MP may read beyond the catches. */
public enum Datum implements Keyed {
    INDEX(Form.OTHER, Group.INDEX, "an index of abundance"),
    AGE_SAMPLES(Form.OTHER, Group.AGE_SAMPLES, "age samples"),
    LENGTH_SAMPLES(Form.OTHER, Group.LENGTH_SAMPLES, "length samples"),
    AREAS(Form.OTHER, Group.AREAS, "two or more areas"),
    TRUTH(Form.OTHER, Group.TRUE_STOCK, "the true stock"),

    NATURAL_MORTALITY(Form.CONSTANT, Group.LIFE_HISTORY, "natural mortality"),
    MAXIMUM_AGE(Form.CONSTANT, Group.LIFE_HISTORY, "maximum age"),
    STEEPNESS(Form.CONSTANT, Group.LIFE_HISTORY, "steepness"),
    LINF(Form.CONSTANT, Group.LIFE_HISTORY, "Linf"),
    K(Form.CONSTANT, Group.LIFE_HISTORY, "growth rate K"),
    T0(Form.CONSTANT, Group.LIFE_HISTORY, "t0"),
    LENGTH_CV(Form.CONSTANT, Group.LIFE_HISTORY, "CV of length at age"),
    WEIGHT_A(Form.CONSTANT, Group.LIFE_HISTORY, "length-weight a"),
    WEIGHT_B(Form.CONSTANT, Group.LIFE_HISTORY, "length-weight b"),
    LENGTH_50(Form.CONSTANT, Group.LIFE_HISTORY, "length at 50% maturity"),
    LENGTH_95(Form.CONSTANT, Group.LIFE_HISTORY, "length at 95% maturity"),
    FIRST_CAPTURE(Form.CONSTANT, Group.LIFE_HISTORY, "length at first capture"),
    FULL_SELECTION(Form.CONSTANT, Group.LIFE_HISTORY, "length at full selection"),

    /** With {@link #PERIOD_CATCH} and {@link #PERIOD_DEPLETION}, a real file's inputs to DCAC. */
    PERIOD_YEARS(Form.CONSTANT, Group.DEPLETION, "length of a period of fishing"),
    PERIOD_CATCH(Form.CONSTANT, Group.DEPLETION, "mean catch over that period"),
    /** As a multiple of that of the last historical year. */
    PREVIOUS_EFFORT(Form.CONSTANT, Group.REFERENCE_LEVELS, "previous effort limit"),

    /** SSB over unfished SSB. */
    DEPLETION(Form.CURRENT, Group.DEPLETION, "depletion"),
    /** Where it is not given, {@link #DEPLETION} stands in. */
    PERIOD_DEPLETION(Form.CURRENT, Group.DEPLETION, "depletion over the period of fishing"),
    /** The vulnerable biomass, in the unit of the catch. */
    ABUNDANCE(Form.CURRENT, Group.ABUNDANCE, "abundance"),
    FMSY_OVER_M(Form.CURRENT, Group.REFERENCE_LEVELS, "FMSY/M"),
    BMSY_OVER_B0(Form.CURRENT, Group.REFERENCE_LEVELS, "BMSY/B0"),
    /** An estimate of MSY. */
    CATCH_REFERENCE(Form.CURRENT, Group.REFERENCE_LEVELS, "a reference catch"),
    /** An estimate of the first index at MSY. */
    INDEX_REFERENCE(Form.CURRENT, Group.REFERENCE_LEVELS, "a reference level of the index"),

    RECRUITMENT(Form.YEARLY, Group.RECRUITMENT_INDEX, "a recruitment index"),
    /** Of the landings. */
    MEAN_LENGTH(Form.YEARLY, Group.MEAN_LENGTH, "mean lengths");

    public enum Form {
        /** It is not a number. */
        OTHER,
        CONSTANT,
        /** A real data set has one value; a simulation makes another every year. */
        CURRENT,
        YEARLY
    }

    /** The kinds of data by which users choose among MPs. */
    public enum Group implements Keyed {
        INDEX,
        AGE_SAMPLES,
        LENGTH_SAMPLES,
        MEAN_LENGTH,
        LIFE_HISTORY,
        DEPLETION,
        ABUNDANCE,
        REFERENCE_LEVELS,
        RECRUITMENT_INDEX,
        AREAS,
        TRUE_STOCK
    }

    private final Form form;
    private final Group group;
    private final String label;

    Datum(Form form, Group group, String label) {
        this.form = form;
        this.group = group;
        this.label = label;
    }

    public Form form() {
        return form;
    }

    /** Whether it tells of the fishery up to some year, and so cannot be known before. Life history is timeless. */
    public boolean isDated() {
        return group == Group.DEPLETION
                || group == Group.ABUNDANCE
                || this == CATCH_REFERENCE
                || this == INDEX_REFERENCE
                || this == PREVIOUS_EFFORT;
    }

    public Group group() {
        return group;
    }

    @Override
    public String label() {
        return label;
    }

    /** Von Bertalanffy growth, with these. */
    public static Set<Datum> growthAnd(Datum... others) {
        return union(Set.of(LINF, K, T0), others);
    }

    public static Set<Datum> union(Set<Datum> some, Datum... others) {
        return union(some, Set.of(others));
    }

    public static Set<Datum> union(Set<Datum> some, Set<Datum> others) {
        Set<Datum> all = EnumSet.noneOf(Datum.class);
        all.addAll(some);
        all.addAll(others);
        return all;
    }
}
