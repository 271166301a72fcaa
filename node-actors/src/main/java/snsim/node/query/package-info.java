/** The query processor: it coordinates queries, and runs this node's part of each. */
@Internal
@NullMarked
package snsim.node.query;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
