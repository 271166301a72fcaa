/** A node's link to the control node. */
@Internal
@NullMarked
package snsim.node.agent;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
