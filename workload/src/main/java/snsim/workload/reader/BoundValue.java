package snsim.workload.reader;

import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconValue;

/**
 * A key's value after reading, both as a Java object and as it is to be written back.
 *
 * @param object the Java value; null for an optional key that is left out
 * @param written the value in its standard spelling with its defaults; null if nothing is to be
 *     written
 */
record BoundValue(@Nullable Object object, @Nullable HoconValue written) {
  static final BoundValue ABSENT = new BoundValue(null, null);
}
