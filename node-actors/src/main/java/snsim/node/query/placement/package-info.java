/** A plan with its nodes chosen: each operator instance's tuples and memory. */
@Internal
@NullMarked
package snsim.node.query.placement;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
