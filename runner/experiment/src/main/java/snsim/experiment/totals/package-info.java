/** What a run's meters add up to over time, and what became of the requests that arrived. */
@Internal
@NullMarked
package snsim.experiment.totals;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
