/** What the control node believes about the machine. */
@Internal
@NullMarked
package snsim.control.state;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
