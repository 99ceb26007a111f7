package org.leadline.formats.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Implementation;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.Sex;

/** Finds the changes to an OM that no simulation would see, because its draws take the place of what was changed. */
public final class DrawnValues {
    private final OperatingModel changed;
    private final List<String> replaced = new ArrayList<>();

    private DrawnValues(OperatingModel changed) {
        this.changed = changed;
    }

    /** The paths of the values that differ from the base's and that some draw replaces. */
    public static List<String> changedInVain(OperatingModel base, OperatingModel changed) {
        DrawnValues values = new DrawnValues(changed);
        for (int s = 0; s < Math.min(base.sexes().size(), changed.sexes().size()); s++) {
            values.sex(base.sexes().get(s), changed.sexes().get(s), "sexes[" + s + "].");
        }
        for (int k = 0; k < Math.min(base.fleets().size(), changed.fleets().size()); k++) {
            values.fleet(base.fleets().get(k), changed.fleets().get(k), "fleets[" + k + "].");
        }
        values.history(base.history(), changed.history());
        values.recruitment(base.recruitment(), changed.recruitment());
        values.errors(base, changed);
        return values.replaced;
    }

    private void sex(Sex before, Sex now, String path) {
        String name = now.name();
        compare(
                path + "naturalMortality",
                before,
                now,
                Sex::naturalMortality,
                draw -> draw.naturalMortality().containsKey(name));
        compare(
                path + "maturity",
                before,
                now,
                Sex::maturity,
                draw -> draw.maturity().containsKey(name));
        compare(
                path + "fecundity",
                before,
                now,
                Sex::fecundity,
                draw -> draw.fecundity().containsKey(name));
        Predicate<Draw> weighs = draw -> draw.weight().containsKey(name);
        compare(path + "weight", before, now, Sex::weight, weighs);
        if (before.growth() != null && now.growth() != null) {
            compare(path + "growth.weightA", before.growth(), now.growth(), Sex.Growth::weightA, weighs);
            compare(path + "growth.weightB", before.growth(), now.growth(), Sex.Growth::weightB, weighs);
        }
    }

    private void fleet(Fleet before, Fleet now, String path) {
        compare(
                path + "weight",
                before,
                now,
                Fleet::weight,
                draw -> draw.landedWeight().containsKey(now.name()));
        compare(
                path + "discardMortality",
                before,
                now,
                Fleet::discardMortality,
                draw -> draw.discardMortality().containsKey(now.name()));
        compare(
                path + "qCv",
                before,
                now,
                Fleet::qCv,
                draw -> draw.catchability().containsKey(now.name()));
        compare(
                path + "selectivity",
                before,
                now,
                Fleet::selectivity,
                draw -> draw.selectivity().containsKey(now.name()));
        compare(
                path + "retention",
                before,
                now,
                Fleet::retention,
                draw -> draw.retention().containsKey(now.name()));
    }

    private void history(History before, History now) {
        Predicate<Draw> counts = draw -> !draw.numbers().isEmpty();
        Predicate<Draw> fishes = draw -> !draw.f().isEmpty();
        compare("history.initialNumbers", before, now, History::initialNumbers, counts);
        if (before instanceof History.Estimates old && now instanceof History.Estimates fresh) {
            compare("history.numbers", old, fresh, History.Estimates::numbers, counts);
            compare("history.f", old, fresh, History.Estimates::f, fishes);
        } else if (before instanceof History.FishingMortality old && now instanceof History.FishingMortality fresh) {
            compare("history.f", old, fresh, History.FishingMortality::f, fishes);
        }
    }

    private void recruitment(Recruitment before, Recruitment now) {
        for (int year : now.multipliers().keySet()) {
            compare(
                    "recruitment.multipliers." + year,
                    before,
                    now,
                    one -> one.multipliers().get(year),
                    draw -> draw.multipliers().containsKey(year) || countsFishIn(year, draw));
        }
        for (int year : now.recruits().keySet()) {
            compare(
                    "recruitment.recruits." + year,
                    before,
                    now,
                    one -> one.recruits().get(year),
                    draw -> countsFishIn(year, draw));
        }
    }

    /** The spread of a series of deviations counts for nothing where a draw gives the projection's. */
    private void errors(OperatingModel before, OperatingModel now) {
        int projected = now.years().lastHistorical() + 1;
        if (before.recruitment() instanceof Recruitment.FromSpawners old
                && now.recruitment() instanceof Recruitment.FromSpawners fresh) {
            Predicate<Draw> deviates = draw -> draw.multipliers().containsKey(projected);
            compare("recruitment.sigma", old, fresh, Recruitment.FromSpawners::sigma, deviates);
            compare("recruitment.autocorrelation", old, fresh, Recruitment.FromSpawners::autocorrelation, deviates);
        }
        compare(
                "implementation.cv",
                before.implementation(),
                now.implementation(),
                Implementation::cv,
                draw -> draw.implementationErrors().containsKey(projected));
        compare(
                "observation.catchCv",
                before.observation(),
                now.observation(),
                Observation::catchCv,
                draw -> draw.catchErrors().containsKey(projected));
        List<Index> old = before.observation().indices();
        List<Index> fresh = now.observation().indices();
        for (int i = 0; i < Math.min(old.size(), fresh.size()); i++) {
            String name = fresh.get(i).name();
            compare(
                    "observation.indices[" + i + "].cv",
                    old.get(i),
                    fresh.get(i),
                    Index::cv,
                    draw -> draw.indexErrors()
                            .getOrDefault(name, Collections.emptyNavigableMap())
                            .containsKey(projected));
        }
    }

    private static boolean countsFishIn(int year, Draw draw) {
        return draw.numbers().values().stream().anyMatch(byYear -> byYear.containsKey(year));
    }

    private <T> void compare(
            String path, T before, T now, Function<T, ? extends @Nullable Object> value, Predicate<Draw> gives) {
        if (!Objects.equals(value.apply(before), value.apply(now))
                && changed.draws().stream().anyMatch(gives)) {
            replaced.add(path);
        }
    }
}
