/** What an experiment found, as immutable records. Times are in seconds. */
@Internal
@NullMarked
package snsim.experiment.results;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
