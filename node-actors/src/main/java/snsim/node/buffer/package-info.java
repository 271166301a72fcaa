/** A node's memory: the page buffer and the working space of queries. */
@Internal
@NullMarked
package snsim.node.buffer;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
