/** Ranks where requests wait, and tells the bottleneck from its symptoms. */
@Internal
@NullMarked
package snsim.experiment.diagnosis;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
