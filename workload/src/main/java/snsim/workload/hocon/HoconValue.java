package snsim.workload.hocon;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.InputPosition;

/** A value in a HOCON file, with the place where it was written. */
public sealed interface HoconValue
    permits HoconObject, HoconValue.Scalar, HoconValue.Items, HoconValue.Unset {
  /** Returns where the value's key stands. */
  InputPosition place();

  /** A number, word or text, as it was typed. */
  record Scalar(String text, InputPosition place) implements HoconValue {}

  /** A list. */
  record Items(List<HoconValue> elements, InputPosition place) implements HoconValue {
    /** Returns the index that a key names, or -1 if there is no such element. */
    public int indexOf(String key) {
      return key.matches("\\d{1,6}") && Integer.parseInt(key) < elements.size()
          ? Integer.parseInt(key)
          : -1;
    }
  }

  /** A {@code null}: it removes any earlier value of its key, so that the default applies. */
  record Unset(InputPosition place) implements HoconValue {}

  /** Returns the value at a path below this one, or null. */
  default @Nullable HoconValue at(Key key) {
    HoconValue value = this;
    for (String part : key.parts()) {
      if (value instanceof HoconObject block) {
        value = block.get(part);
      } else if (value instanceof Items items && items.indexOf(part) >= 0) {
        value = items.elements().get(items.indexOf(part));
      } else {
        return null;
      }
    }
    return value;
  }

  /** Returns the place of a key below this value, or of the nearest enclosing one that is given. */
  default InputPosition placeOf(Key key) {
    for (int length = key.parts().size(); length > 0; length--) {
      HoconValue value = at(key.first(length));
      if (value != null) {
        return value.place();
      }
    }
    return place();
  }

  /**
   * Returns this value with another laid over it. Objects merge, an object whose keys are indexes
   * changes those elements of a list, and anything else replaces what was there.
   */
  default HoconValue merge(HoconValue over) {
    if (this instanceof HoconObject block && over instanceof HoconObject changes) {
      return block.with(changes);
    }
    if (this instanceof Items items
        && over instanceof HoconObject changes
        && changes.keys().stream().allMatch(key -> items.indexOf(key) >= 0)) {
      List<HoconValue> elements = new ArrayList<>(items.elements());
      changes.forEach(
          (key, change) ->
              elements.set(items.indexOf(key), elements.get(items.indexOf(key)).merge(change)));
      return new Items(List.copyOf(elements), items.place());
    }
    return over;
  }
}
