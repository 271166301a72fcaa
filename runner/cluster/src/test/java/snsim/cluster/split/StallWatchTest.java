package snsim.cluster.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.cluster.channel.LinkCounts;
import snsim.cluster.split.StallWatch.StalledLink;

/** Partition 1 sends to partition 0. */
class StallWatchTest {
  private final StallWatch watch = new StallWatch(2);

  @Test
  void bytesThatAreAwaitedInVainForTwentyBeatsMeanACutLink() {
    assertThat(after(20, beat -> counts(true, 100, 60))).isEmpty();
    assertThat(watch.observe(counts(true, 100, 60))).contains(new StalledLink(1, 0));
  }

  @Test
  void aSendersLongWindowIsNoFault() {
    assertThat(after(100, beat -> counts(true, 100, 100))).isEmpty();
  }

  @Test
  void aReceiversLongWindowIsNoFault() {
    assertThat(after(100, beat -> counts(false, 100, 60))).isEmpty();
  }

  @Test
  void aSlowLinkIsNoFault() {
    assertThat(after(100, beat -> counts(true, 100, beat / 15))).isEmpty();
  }

  private Optional<StalledLink> after(int beats, IntFunction<List<LinkCounts>> counts) {
    return IntStream.range(0, beats)
        .mapToObj(counts)
        .map(watch::observe)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static List<LinkCounts> counts(boolean waiting, long sent, long received) {
    return List.of(
        new LinkCounts(waiting, new long[2], new long[] {0, received}),
        new LinkCounts(false, new long[] {sent, 0}, new long[2]));
  }
}
