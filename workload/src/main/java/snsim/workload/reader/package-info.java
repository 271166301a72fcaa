/** Turns a scenario file into checked scenarios: one for each point and shift. */
@Internal
@NullMarked
package snsim.workload.reader;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
