package snsim.workload.plan;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/** The size of a set of tuples. Tuples span pages only if they are larger than one. */
public record TupleVolume(long tuples, int tupleBytes) implements Portable {
  /** Returns how many of these tuples fit in a page or a packet; below 1 if one needs several. */
  public double tuplesPer(int containerBytes) {
    long whole = containerBytes / tupleBytes;
    long parts = (tupleBytes + (long) containerBytes - 1) / containerBytes;
    return whole > 0 ? whole : 1.0 / parts;
  }

  /** Returns the pages that the tuples fill, with the last one as a fraction. */
  public double pages(int pageBytes) {
    return tuples / tuplesPer(pageBytes);
  }

  /** Returns another number of tuples of the same size. */
  public TupleVolume withTuples(long count) {
    return new TupleVolume(count, tupleBytes);
  }

  /** Returns a share of the tuples, to the nearest one. */
  public TupleVolume scaled(double share) {
    return withTuples(Math.round(tuples * share));
  }

  /** Returns the same tuples projected to a size, if one is given. */
  public TupleVolume projected(@Nullable Integer bytes) {
    return bytes == null ? this : new TupleVolume(tuples, bytes);
  }
}
