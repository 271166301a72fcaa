/** What the buffer and the disks' caches hold at the start of a run with warm buffers. */
@Internal
@NullMarked
package snsim.node.warm;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
