/** Watching and steering a run while it goes on. */
@Internal
@NullMarked
package snsim.live;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
