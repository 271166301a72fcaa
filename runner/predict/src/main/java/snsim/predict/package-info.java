/** Analytical estimates of a scenario, with no simulation. */
@Internal
@NullMarked
package snsim.predict;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
