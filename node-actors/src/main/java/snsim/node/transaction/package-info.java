/**
 * A node's requests from arrival to commit: the input queue, transactions, restarts and the log.
 */
@Internal
@NullMarked
package snsim.node.transaction;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
