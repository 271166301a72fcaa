/** Streams of packets between operators, with their flow control. */
@Internal
@NullMarked
package snsim.node.query.exchange;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
