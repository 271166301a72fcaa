package snsim.workload.reader;

import java.util.List;
import java.util.Map;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;

/** One dimension of a sweep. */
sealed interface SweepAxis {
  /** Returns the number of choices. */
  int size();

  /** Returns the keys that a choice sets. */
  HoconObject choice(int index);

  /** Keys that move together, each with as many values. Most often there is one key. */
  record Keys(Map<Key, List<HoconValue>> values) implements SweepAxis {
    @Override
    public int size() {
      return values.values().iterator().next().size();
    }

    @Override
    public HoconObject choice(int index) {
      return values.entrySet().stream()
          .map(entry -> HoconObject.of(entry.getKey(), entry.getValue().get(index)))
          .reduce(HoconObject::with)
          .orElseThrow();
    }
  }

  /** Named sets of keys. The results show the axis's name and the variant's. */
  record Variants(String name, List<String> names, List<HoconObject> settings)
      implements SweepAxis {
    @Override
    public int size() {
      return names.size();
    }

    @Override
    public HoconObject choice(int index) {
      return settings.get(index);
    }
  }
}
