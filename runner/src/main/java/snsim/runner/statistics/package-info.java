/** Estimators over plain numbers: intervals, the end of a warm-up, and growth. */
@Internal
@NullMarked
package snsim.runner.statistics;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
