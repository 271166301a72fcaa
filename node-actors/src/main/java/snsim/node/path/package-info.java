/** The critical path of a request: what it was doing, where, from its arrival to its end. */
@Internal
@NullMarked
package snsim.node.path;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
