/** Answers questions about single requests, between two steps of a run. */
@Internal
@NullMarked
package snsim.node.inspect;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
