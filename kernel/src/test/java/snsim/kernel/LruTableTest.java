package snsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LruTableTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 300})
  void itHoldsAndOrdersPagesAsALinkedHashMapDoes(int capacity) {
    Random random = new Random(capacity);
    LruTable table = new LruTable();
    LinkedHashMap<Long, Integer> expected = new LinkedHashMap<>();
    for (int step = 0; step < 20_000; step++) {
      // Pages of two disks have the same low bits.
      long page = (long) random.nextInt(2) << 48 | random.nextInt(capacity + 1);
      int entry = table.find(page);
      Integer label = expected.remove(page);

      assertThat(entry == LruTable.NONE ? null : table.label(entry)).isEqualTo(label);
      if (random.nextInt(8) == 0) {
        assertThat(table.remove(entry)).isEqualTo(label != null);
        continue;
      }
      expected.put(page, step);
      if (label == null) {
        table.add(page, step);
      } else {
        table.touch(entry, step);
      }
      if (table.size() > capacity) {
        Long oldest = expected.keySet().iterator().next();
        assertThat(table.label(table.oldest())).isEqualTo(expected.remove(oldest));
        table.remove(table.oldest());
      }
      assertThat(table.size()).isEqualTo(expected.size());
    }
  }
}
