package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;

class FleetControlsTest {
    private static Population population() {
        String gear = "'selectivity': {'age50': 3, 'age50To95': 1}";
        return Cases.history(
                Cases.model(
                        "fleets",
                        "[{'name': 'quota', 'share': 0.4, " + gear
                                + "}, {'name': 'own', 'share': 0.2, 'control': {'type': 'own-tac', 'tac': 30, 'byYear': {'2027': 10}}, "
                                + gear + "},"
                                + "{'name': 'effort', 'share': 0.2, 'control': {'type': 'effort', 'multiple': 0.5}, "
                                + gear
                                + "}, {'name': 'fixed', 'share': 0.2, 'control': {'type': 'catch', 'catch': 20}, "
                                + gear + "}]"),
                2,
                1);
    }

    @Test
    void eachFleetFollowsItsOwnControl() {
        Stock stock = population().stock();
        for (int y = 30; y < 32; y++) {
            stock.open(y);
            stock.allocation().begin(y, 100, Double.POSITIVE_INFINITY, 1.1);
            stock.fish(y);

            assertThat(stock.landings(y, 0)).isCloseTo(40, within(1e-7));
            assertThat(stock.landings(y, 1)).isCloseTo(y == 30 ? 33 : 11, within(1e-7));
            assertThat(stock.fleetF(y, 2)).isCloseTo(0.5 * stock.fleetF(29, 2), within(1e-12));
            assertThat(stock.landings(y, 3)).isCloseTo(20, within(1e-7));
            int year = y;
            assertThat(stock.f(y))
                    .isCloseTo(
                            IntStream.range(0, 4)
                                    .mapToDouble(k -> stock.fleetF(year, k))
                                    .sum(),
                            within(1e-9));
            assertThat(stock.shortfall(y)).isZero();
        }
    }

    @Test
    void theTacForAnFAllowsForTheFleetsOutsideIt() {
        Stock stock = population().stock();
        stock.open(30);
        stock.land(30, stock.landingsAt(30, 0.2), Double.POSITIVE_INFINITY);

        assertThat(stock.f(30)).isCloseTo(0.2, within(1e-8));
    }
}
