package snsim.node.query.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class OutputBuffersTest {
  @Property(tries = 200, seed = "1")
  void eachReceiverGetsItsFullBatchesAndNoneBeforeItsTuplesExist(
      @ForAll @Size(min = 1, max = 9) List<@IntRange(max = 300) Integer> wanted,
      @ForAll @IntRange(min = 1, max = 40) int batch,
      @ForAll @IntRange(min = 1, max = 50) int page) {
    long total = wanted.stream().mapToLong(Integer::longValue).sum();
    OutputBuffers buffers =
        new OutputBuffers(wanted.stream().mapToLong(Integer::longValue).toArray(), total, batch, 0);
    int[] batches = new int[wanted.size()];

    for (long added = 0; added < total; ) {
      long tuples = Math.min(page, total - added);
      added += tuples;
      buffers.add(tuples);
      for (int full = buffers.full(); full >= 0; full = buffers.full()) {
        batches[full]++;
        buffers.takeFull();
      }
      long buffered = added - (long) batch * Arrays.stream(batches).sum();
      assertThat(buffered).isBetween(0L, 2L * batch * wanted.size());
    }

    for (int receiver = 0; receiver < batches.length; receiver++) {
      assertThat(batches[receiver]).isEqualTo(wanted.get(receiver) / batch);
      assertThat(buffers.unsent(receiver)).isEqualTo(wanted.get(receiver) % batch);
    }
  }
}
