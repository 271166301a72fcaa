/** A node's requests (transactions, queries and jobs) from arrival to commit, and the log. */
@Internal
@NullMarked
package snsim.node.transaction;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
