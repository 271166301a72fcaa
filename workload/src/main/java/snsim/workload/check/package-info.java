/** The checks across a scenario's keys. */
@Internal
@NullMarked
package snsim.workload.check;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
