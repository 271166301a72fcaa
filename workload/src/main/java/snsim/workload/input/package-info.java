/** Reading users' files, and refusing them with the place and the cause. */
@Internal
@NullMarked
package snsim.workload.input;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
