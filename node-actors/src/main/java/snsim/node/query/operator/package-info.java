/** The relational operators, as they run on one node. */
@Internal
@NullMarked
package snsim.node.query.operator;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
