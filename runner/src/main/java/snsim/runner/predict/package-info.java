/** Analytical estimates of a scenario, with no simulation. */
@Internal
@NullMarked
package snsim.runner.predict;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
