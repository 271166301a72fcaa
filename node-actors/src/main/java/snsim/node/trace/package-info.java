/** Records the messages of a run for {@code --trace}, without changing the run. */
@Internal
@NullMarked
package snsim.node.trace;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
