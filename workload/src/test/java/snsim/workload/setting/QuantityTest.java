package snsim.workload.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "TIME, 500us, 500000",
    "TIME, 500 \u00b5s, 500000",
    "TIME, 500\u03bcS, 500000",
    "TIME, 0.5 MS, 500000",
    "TIME, 2 Minutes, 120e9",
    "TIME, 1\u00a0s, 1e9",
    "TIME, 0, 0",
    "TIME, .5h, 1800e9",
    "SIZE, 8KiB, 8192",
    "SIZE, 8 kib, 8192",
    "SIZE, 8KB, 8000",
    "SIZE, 1mb, 1e6",
    "SIZE, 400 bytes, 400",
    "DATA_RATE, 3.09MB/s, 3090000",
    "DATA_RATE, 10 Gbit/s, 1.25e9",
    "DATA_RATE, 8Gbps, 1e9",
    "FRACTION, 1%, 0.01",
    "FRACTION, 1 %, 0.01",
    "FRACTION, 0.01, 0.01",
    "NUMBER, 1_000_000, 1e6"
  })
  void unitsAreReadInAnyCaseAndSpacing(Quantity quantity, String text, BigDecimal expected) {
    assertThat(quantity.parse(text)).isEqualByComparingTo(expected);
    assertThat(quantity.parse(quantity.format(expected))).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TIME | 20 | has no unit", "TIME | 20 fortnights | unit is unknown",
            "TIME | 0,5s | decimal comma",
        "SIZE | 8K | unit is unknown", "DATA_RATE | 10Gb/s | bits or bytes",
            "NUMBER | NaN | expected a number",
        "NUMBER | Infinity | expected a number", "NUMBER | 1 000 | thousands separators",
            "NUMBER | 1e99999 | expected a number"
      })
  void anAmbiguousFormIsRefusedWithItsCause(Quantity quantity, String text, String cause) {
    assertThatThrownBy(() -> quantity.parse(text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "TIME, 16667000, 16.667ms",
    "TIME, 500000, 500us",
    "SIZE, 409600, 400KiB",
    "SIZE, 1e12, 1TB",
    "FRACTION, 0.001, 0.1%"
  })
  void aValueIsWrittenInItsShortestUnit(Quantity quantity, BigDecimal value, String text) {
    assertThat(quantity.format(value)).isEqualTo(text);
  }
}
