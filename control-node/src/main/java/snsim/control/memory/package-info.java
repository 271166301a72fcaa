/** The built-in memory policies. */
@Internal
@NullMarked
package snsim.control.memory;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
