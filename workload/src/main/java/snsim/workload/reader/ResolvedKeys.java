package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;

/**
 * Gathers the keys of a file that describes a study and needs no other file: every key on which all
 * points agree, defaults included, then what else was given, and then the shifts and the sweep.
 */
final class ResolvedKeys {
  private final Spellings spellings;
  private @Nullable HoconObject common;

  ResolvedKeys(Spellings spellings) {
    this.spellings = spellings;
  }

  /** Adds a point, given in its standard spelling with its defaults. */
  void add(HoconObject point) {
    common = common == null ? point : agreed(common, point);
  }

  HoconObject ofStudy(HoconObject given, Sweep sweep) {
    HoconObject file = requireNonNull(common);
    if (!sweep.axes().isEmpty()) {
      // The common keys go in twice: first to set the order and the keys' spelling, and then so
      // that their standard values win over the given ones.
      file = file.with(given.without(List.of(ShiftReader.KEY))).with(file);
    }
    file = withShifts(file, given);
    if (!sweep.axes().isEmpty()) {
      file = file.with(Sweep.KEY, sweep.written(given.place()));
    }
    return (HoconObject) spellings.respell(file);
  }

  /** Returns the file with the shifts among the given keys, if there are any. */
  HoconObject withShifts(HoconObject file, HoconObject given) {
    HoconValue shifts = given.given(ShiftReader.KEY);
    return shifts == null ? file : file.with(ShiftReader.KEY, spellings.respell(shifts));
  }

  private static HoconObject agreed(HoconObject one, HoconObject other) {
    Map<String, HoconValue> agreed = new LinkedHashMap<>();

    one.forEach(
        (key, value) -> {
          HoconValue otherValue = other.get(key);
          if (value instanceof HoconObject inner && otherValue instanceof HoconObject otherInner) {
            agreed.put(key, agreed(inner, otherInner));
          } else if (otherValue != null
              && HoconWriter.line(value).equals(HoconWriter.line(otherValue))) {
            agreed.put(key, value);
          }
        });
    return HoconObject.of(agreed, one.place());
  }
}
