/** Whole runs spread over workers, which may come and go. */
@Internal
@NullMarked
package snsim.cluster.sweep;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
