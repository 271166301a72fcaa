/**
 * The connections that carry a split run's batches between workers, and the port that takes them.
 */
@Internal
@NullMarked
package snsim.cluster.channel;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
