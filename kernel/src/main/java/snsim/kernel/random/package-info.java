/** Keyed random streams. */
@Internal
@NullMarked
package snsim.kernel.random;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
