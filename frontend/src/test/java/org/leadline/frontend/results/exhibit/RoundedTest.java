package org.leadline.frontend.results.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.metric.Estimate;

class RoundedTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13872.4 | 231    | false | 13,900  | ± 200
            3.0249  | 0.012  | false | 3.02    | ± 0.01
            14.2    | 25     | false | 14      | ± 25
            20      | 1e-9   | false | 20.00   | ''
            13872.4 | NaN    | false | 13,872  | ''
            0.6149  | 0.021  | true  | 61%     | ± 2
            0.96    | 0.14   | true  | 96%     | ± 14
            0.999   | 0.001  | true  | 99.9%   | ± 0.1
            0.0003  | 0.0003 | true  | 0.03%   | ± 0.03
            0.99997 | 3e-5   | true  | 99.997% | ± 0.003
            0       | 0      | true  | 0%      | ''
            NaN     | NaN    | true  | –       | ''
            """)
    void aValueEndsAtTheDigitThatItsErrorReaches(
            double value, double error, boolean percent, String shown, String shownError) {
        assertThat(Rounded.of(new Estimate(value, error), percent)).isEqualTo(new Rounded(shown, shownError));
    }
}
