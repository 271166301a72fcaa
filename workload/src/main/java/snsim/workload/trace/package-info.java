/** Reads requests from CSV files, and packs them for replay. */
@Internal
@NullMarked
package snsim.workload.trace;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
