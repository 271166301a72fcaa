package snsim.experiment.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.758312 | 0.06234 | 0.758 ± 0.062
      19.0012  | 0.25    | 19.00 ± 0.25
      12345.6  | 1534    | 12,300 ± 1,500
      0.77     | 0.0996  | 0.77 ± 0.10
      5        | 0       | 5 ± 0
      0.1      | 1e-19   | 0.100000 ± 0.000001
      -0.004   | 0.42    | 0.00 ± 0.42
      """)
  void theMeanEndsWhereTheSecondDigitOfItsIntervalDoes(double mean, double ci95, String text) {
    assertThat(IntervalText.of(new Estimate(mean, ci95), "±")).isEqualTo(text);
  }
}
