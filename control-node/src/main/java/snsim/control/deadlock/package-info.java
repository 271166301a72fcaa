/** Central detection of deadlocks, from the nodes' reports of who waits for whom. */
@Internal
@NullMarked
package snsim.control.deadlock;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
