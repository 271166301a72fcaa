/** Assembles the actors into processing elements, and those into a machine. */
@Internal
@NullMarked
package snsim.node.machine;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
