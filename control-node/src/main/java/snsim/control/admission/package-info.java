/** The built-in admission policies. */
@Internal
@NullMarked
package snsim.control.admission;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
