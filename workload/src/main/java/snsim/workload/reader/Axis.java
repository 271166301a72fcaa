package snsim.workload.reader;

import java.util.List;
import java.util.Map;
import snsim.workload.hocon.Block;
import snsim.workload.hocon.Key;
import snsim.workload.hocon.Value;

/** One dimension of a sweep. */
sealed interface Axis {
  /** Returns the number of choices. */
  int size();

  /** Returns the keys that a choice sets. */
  Block choice(int index);

  /** Keys that move together, each with as many values. Most often there is one key. */
  record Keys(Map<Key, List<Value>> values) implements Axis {
    @Override
    public int size() {
      return values.values().iterator().next().size();
    }

    @Override
    public Block choice(int index) {
      return values.entrySet().stream()
          .map(entry -> Block.of(entry.getKey(), entry.getValue().get(index)))
          .reduce(Block::with)
          .orElseThrow();
    }
  }

  /** Named sets of keys. The results show the axis's name and the variant's. */
  record Variants(String name, List<String> names, List<Block> settings) implements Axis {
    @Override
    public int size() {
      return names.size();
    }

    @Override
    public Block choice(int index) {
      return settings.get(index);
    }
  }
}
