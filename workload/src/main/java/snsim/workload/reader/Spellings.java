package snsim.workload.reader;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;

/** The standard spelling of each scalar that has been read, such as 500us for "0.5 MS". */
final class Spellings {
  // By identity, because the same text on one line may be a time in one key and a name in another.
  private final IdentityHashMap<HoconValue.Scalar, String> standard = new IdentityHashMap<>();

  void put(HoconValue.Scalar scalar, String spelling) {
    if (!spelling.equals(scalar.text())) {
      standard.put(scalar, spelling);
    }
  }

  String of(HoconValue.Scalar scalar) {
    return standard.getOrDefault(scalar, scalar.text());
  }

  /** Returns a value with each scalar within it in its standard spelling. */
  HoconValue respell(HoconValue value) {
    if (value instanceof HoconObject block) {
      Map<String, HoconValue> members = new LinkedHashMap<>();
      block.forEach((key, member) -> members.put(key, respell(member)));
      return HoconObject.of(members, block.place());
    }
    if (value instanceof HoconValue.Items items) {
      return new HoconValue.Items(
          items.elements().stream().map(this::respell).toList(), items.place());
    }
    return value instanceof HoconValue.Scalar scalar
        ? new HoconValue.Scalar(of(scalar), scalar.place())
        : value;
  }
}
