package org.leadline.engine.procedure;

import org.leadline.engine.formula.Word;

/** What control rules can read from an assessment. Formulas know each by its {@link #word()}. */
public enum Gauge {
    SSB("ssb", "SSB", Needs.NOTHING, 100),
    BIOMASS("biomass", "Biomass", Needs.NOTHING, 150),
    SSB0("ssb0", "Unfished SSB", Needs.NOTHING, 250),
    SSB_MSY("ssbMsy", "SSB at MSY", Needs.NOTHING, 100),
    BIOMASS_MSY("biomassMsy", "Biomass at MSY", Needs.NOTHING, 150),
    F_MSY("fMsy", "FMSY", Needs.NOTHING, 0.2),
    MSY("msy", "MSY", Needs.NOTHING, 25),
    F_LAST("fLast", "F in the last year", Needs.NOTHING, 0.2),
    F01("f01", "F0.1", Needs.AGES, 0.15),
    MEAN_AGE("meanAge", "Mean age", Needs.AGES, 6),
    MEAN_RECRUITMENT("meanRecruitment", "Mean recruitment", Needs.AGES, 20),
    SPAWNING_OUTPUT(
            "spawningOutput",
            "Spawning output: SSB, with the SPR settings' first age and hyperallometry",
            Needs.SPR,
            100),
    F_REF("fRef", "F at the target SPR", Needs.SPR, 0.1),
    B_REF("bRef", "Spawning output at the target SPR and mean recruitment", Needs.SPR, 100),
    F_MAX("fMax", "F at an SPR of 35%", Needs.SPR, 0.12),
    B0("b0", "Unfished spawning output at mean recruitment", Needs.SPR, 250),
    MEAN_AGE_REF("meanAgeRef", "Mean age in equilibrium at the target SPR", Needs.SPR, 6);

    enum Needs {
        NOTHING,
        AGES,
        SPR
    }

    final String key;
    final String label;
    final Needs needs;
    private final double example;

    Gauge(String key, String label, Needs needs, double example) {
        this.key = key;
        this.label = label;
        this.needs = needs;
        this.example = example;
    }

    public Word word() {
        return Word.variable(key, label + (needs == Needs.NOTHING ? "." : ". Needs an assessment with ages."), example);
    }
}
