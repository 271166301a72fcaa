/** Notes the messages of a run, without changing it. */
@Internal
@NullMarked
package snsim.node.trace;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
