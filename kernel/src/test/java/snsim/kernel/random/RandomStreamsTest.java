package snsim.kernel.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
  @Test
  void seedsReplicationsNodesClassesAndPurposesDrawDifferentValues() {
    List<Long> draws = new ArrayList<>();
    for (int seed = 0; seed < 10; seed++) {
      for (int replication = 0; replication < 10; replication++) {
        for (int node = 0; node < 10; node++) {
          RandomStreams streams = new RandomStreams(seed, replication);
          draws.add(streams.stream(node, "a", "bc").nextLong());
          draws.add(streams.stream(node, "ab", "c").nextLong());
          draws.add(streams.stream(node, "a", "c").nextLong());
        }
      }
    }

    assertThat(draws).doesNotHaveDuplicates();
  }

  @Test
  void aStreamDoesNotDependOnWhichOthersWereUsed() {
    RandomStreams used = new RandomStreams(1, 0);
    used.stream(3, "joins", "placement").nextLong();

    assertThat(used.stream(3, "joins", "arrivals").nextLong())
        .isEqualTo(new RandomStreams(1, 0).stream(3, "joins", "arrivals").nextLong());
  }

  @Test
  void exponentialDrawsHaveTheRightMeanAndTail() {
    RandomStream stream = new RandomStream(1);
    double[] draws = DoubleStream.generate(() -> stream.exponential(2)).limit(200_000).toArray();

    assertThat(DoubleStream.of(draws).average().orElseThrow()).isCloseTo(2, within(0.02));
    assertThat(DoubleStream.of(draws).filter(draw -> draw > 6).count() / 200_000.0)
        .isCloseTo(Math.exp(-3), within(0.002));
  }
}
