package snsim.workload.reader;

import java.util.IdentityHashMap;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;

/** The standard spelling of each scalar that has been read, such as 500us for "0.5 MS". */
final class Spellings {
  // By identity: two equal scalars on one line may be of different kinds.
  private final IdentityHashMap<HoconValue.Scalar, String> standard = new IdentityHashMap<>();

  void put(HoconValue.Scalar scalar, String spelling) {
    if (!spelling.equals(scalar.text())) {
      standard.put(scalar, spelling);
    }
  }

  String of(HoconValue.Scalar scalar) {
    return standard.getOrDefault(scalar, scalar.text());
  }

  HoconWriter writer() {
    return new HoconWriter(this::of);
  }
}
