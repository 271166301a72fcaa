/** The messages between the processing elements and the control node. */
@Internal
@NullMarked
package snsim.control.protocol;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
