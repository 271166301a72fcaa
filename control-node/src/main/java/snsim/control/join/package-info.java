/** The built-in join policies. */
@Internal
@NullMarked
package snsim.control.join;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
