/** A node's end of the interconnect. */
@Internal
@NullMarked
package snsim.node.network;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
