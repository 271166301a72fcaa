/** One run split over workers, whose partitions exchange each window from peer to peer. */
@Internal
@NullMarked
package snsim.cluster.split;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
