/** Estimators over plain numbers: intervals, the end of a warm-up, and growth. */
@Internal
@NullMarked
package snsim.experiment.statistics;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
