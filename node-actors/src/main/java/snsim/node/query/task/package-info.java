/** The tasks that push units of work through a node's operators. */
@Internal
@NullMarked
package snsim.node.query.task;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
