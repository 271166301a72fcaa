package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import snsim.node.disk.Extent;

/** A value for each read in flight, found by any of the read's pages. No two reads overlap. */
final class PendingReads<T> {
  private record ExtentRead<T>(long first, T value) {}

  private final Long2ObjectOpenHashMap<T> singles = new Long2ObjectOpenHashMap<>(0);
  private final TreeMap<Long, ExtentRead<T>> extentsByEnd = new TreeMap<>();

  void add(Extent extent, T value) {
    if (extent.pages() == 1) {
      singles.put(extent.id(), value);
    } else {
      extentsByEnd.put(extent.id() + extent.pages(), new ExtentRead<>(extent.id(), value));
    }
  }

  void remove(Extent extent) {
    if (extent.pages() == 1) {
      singles.remove(extent.id());
    } else {
      extentsByEnd.remove(extent.id() + extent.pages());
    }
  }

  /** Returns the value of the read that brings a page, if there is one. */
  @Nullable T covering(long id) {
    T single = singles.get(id);
    if (single != null || extentsByEnd.isEmpty()) {
      return single;
    }
    Map.Entry<Long, ExtentRead<T>> next = extentsByEnd.higherEntry(id);
    return next != null && next.getValue().first() <= id ? next.getValue().value() : null;
  }

  /** Returns how many pages in a row, from one that is not being read, are not being read. */
  int absentFrom(long first, int most) {
    Map.Entry<Long, ExtentRead<T>> next = extentsByEnd.higherEntry(first);
    int absent = next == null ? most : (int) Math.min(most, next.getValue().first() - first);
    return PageChain.absentFrom(singles.size(), singles::containsKey, first, absent);
  }

  /** Returns the values of the reads of one page. */
  Collection<T> ofSinglePages() {
    return singles.values();
  }
}
