/** A node's disks, and the models of their service times. */
@Internal
@NullMarked
package snsim.node.disk;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
