package org.leadline.frontend.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.metric.Metric;
import org.leadline.formats.text.Json;
import org.leadline.frontend.results.tabs.Tabs;
import org.leadline.frontend.results.view.MetricFilter;
import org.leadline.frontend.results.view.View;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.support.RefusedException;

class ViewTest {
    private static View view(String query) {
        return Subjects.view(WorkStatus.COMPLETED, query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            view=pie                  | view must be one of "overview"
            om=14                     | om must be one of
            mps=5                     | mps must be from 1 to 4
            weights=1,2               | weights must be 13 numbers
            without=M:7               | without must be a factor and its level
            years=9,3                 | years must be a first and a last year
            metric=PKG                | metric must be the name of a metric
            standard=LRP<15           | standard must be a metric and its limit
            own={"name":"A"}          | own is no metric
            view=series&singles=11    | singles must be a whole number from 0 to 10
            view=ranking&priority.PGK=x | priority.PGK must be a whole number
            view=runs&with=2          | with must be one of
            """)
    void nonsenseInAnAddressIsRefusedByName(String query, String message) {
        assertThatThrownBy(() -> Tabs.of(view(query)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
    }

    @Test
    void levelsScopeAndWeightsCombine() {
        String weights = "&weights=1,2,3,4,5,6,7,8,0,1,1,1,1";

        assertThat(view("without=M:0.1&without=steepness:0.8" + weights)
                        .models()
                        .weights()
                        .byModel())
                .containsExactly(0.0, 0.0, 0.0, 4.0, 0.0, 6.0, 7.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(view("om=robustness" + weights).models().weights().models()).containsExactly(9, 10, 11, 12);
        assertThat(view("om=9" + weights).models().weights().models()).containsExactly(8);
    }

    @Test
    void aWindowMovesOnlyTheMetricsWithoutYearsOfTheirOwn() {
        MetricFilter filter = view("years=5,12").metrics();

        assertThat(filter.named("PGK").orElseThrow())
                .extracting(Metric::from, Metric::to)
                .containsExactly(5, 12);
        assertThat(filter.named("PGK_long").orElseThrow())
                .extracting(Metric::from, Metric::to)
                .containsExactly(21, 30);
    }

    @Test
    void anOwnMetricSurvivesTheAddressAndTakesItsStandardWithIt() {
        String name = "a&b=c <= 50% +,#";
        View added = MetricFilter.withOwn(
                view("metric=PGK"), "", Json.object().put("name", name).put("quantity", "ssb"));
        View held = MetricFilter.withStandards(added, List.of(new Standard(name, false, 1e-7)));

        View stored = View.of(held.subject(), held.address());

        assertThat(stored.metrics().chosen()).extracting(Metric::name).containsExactly("PGK", name);
        assertThat(stored.metrics().standards()).containsOnlyKeys(new Standard(name, false, 1e-7));
        assertThat(MetricFilter.withoutOwn(stored, name).href()).isEqualTo("run?metric=PGK");
    }

    @Test
    void aPresetReplacesTheFiltersAndKeepsTheTab() {
        View preset = view("view=kobe&bars=50&mps=1").filtersAlone();

        assertThat(view("view=spider&years=1,5").withFiltersOf(preset).parameters())
                .isEqualTo(QueryParameters.fromString("view=spider&mps=1"));
    }
}
