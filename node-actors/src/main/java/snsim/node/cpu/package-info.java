/** A node's processors. */
@Internal
@NullMarked
package snsim.node.cpu;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
