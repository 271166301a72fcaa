/** What one request asks of each node's CPUs, disks and network, worked out from the scenario. */
@Internal
@NullMarked
package snsim.predict.demand;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
