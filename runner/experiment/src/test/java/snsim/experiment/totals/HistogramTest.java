package snsim.experiment.totals;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import snsim.kernel.Time;

class HistogramTest {
  @Test
  void aRoundTimeComesBackExactlyAndTheRankIsNotRoundedUp() {
    Histogram.Builder times = new Histogram.Builder();
    times.add(5 * Time.SECOND, 95);
    times.add(1000 * Time.SECOND, 5);

    assertThat(times.build().quantileNanos(0.95)).isEqualTo(5 * Time.SECOND);
    assertThat(times.build().quantileNanos(0.96)).isEqualTo(1000 * Time.SECOND);
  }

  @Test
  void noPercentileLiesOutsideTheTimesSeen() {
    Histogram.Builder times = new Histogram.Builder();
    times.add(5_001_234_567L, 10);

    assertThat(times.build().quantileNanos(0.99)).isEqualTo(5_001_234_567L);
  }
}
