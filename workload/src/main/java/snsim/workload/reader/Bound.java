package snsim.workload.reader;

import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.Value;

/**
 * A key's value once it is read.
 *
 * @param object null for an optional key that is left out
 * @param written the value in its standard spelling with its defaults; null if nothing is to be
 *     written
 */
record Bound(@Nullable Object object, @Nullable Value written) {
  static final Bound ABSENT = new Bound(null, null);
}
