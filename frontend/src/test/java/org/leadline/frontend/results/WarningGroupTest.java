package org.leadline.frontend.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leadline.engine.summary.Warning;

class WarningGroupTest {
    private static final Warning DESIGN = new Warning(-1, -1, "short-window", "Cut short", 0, 0, 0, 0);
    private static final Warning FIRST_OM = new Warning(0, 1, "shortfall", "Not taken", 3, 9, 7, 2040);
    private static final Warning SECOND_OM = new Warning(1, 1, "shortfall", "Not taken", 5, 6, 2, 2031);
    private static final Warning OTHER_MP = new Warning(1, 0, "shortfall", "Not taken", 1, 1, 4, 2050);
    private static final List<Warning> ALL = List.of(DESIGN, FIRST_OM, OTHER_MP, SECOND_OM);

    @Test
    void aMessageAppearsOnceWithEachMpAddedUpOverOms() {
        assertThat(WarningGroup.of(ALL, om -> true, List.of(0, 1)))
                .containsExactly(
                        new WarningGroup("Cut short", List.of(new WarningGroup.Case(DESIGN, 1, 0, 0))),
                        new WarningGroup(
                                "Not taken",
                                List.of(
                                        new WarningGroup.Case(OTHER_MP, 1, 1, 1),
                                        new WarningGroup.Case(FIRST_OM, 2, 8, 15))));
    }

    @Test
    void aChoiceLeavesOutOtherOmsAndMpsButNotTheDesign() {
        assertThat(WarningGroup.of(ALL, om -> om == 1, List.of(1)))
                .flatMap(WarningGroup::cases)
                .map(WarningGroup.Case::first)
                .containsExactly(DESIGN, SECOND_OM);
    }
}
