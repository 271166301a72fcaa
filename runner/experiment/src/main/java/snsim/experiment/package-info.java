/** A whole study: its runs, their estimates and comparisons, and resuming it. */
@Internal
@NullMarked
package snsim.experiment;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
