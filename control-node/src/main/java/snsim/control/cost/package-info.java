/** Estimates of an operator's work and response time. */
@Internal
@NullMarked
package snsim.control.cost;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
