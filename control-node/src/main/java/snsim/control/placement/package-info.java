/** The built-in data placement policies. */
@Internal
@NullMarked
package snsim.control.placement;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
