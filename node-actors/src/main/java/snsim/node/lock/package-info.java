/** A node's locks: strict two-phase locking with fair queues, and the isolation of scans. */
@Internal
@NullMarked
package snsim.node.lock;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
