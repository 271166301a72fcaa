/** One run: how it is asked for, driven in steps of simulated time and measured. */
@Internal
@NullMarked
package snsim.experiment.run;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
