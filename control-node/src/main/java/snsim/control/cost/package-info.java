/** What join policies are told of an operator: the cost model's work, laid out in phases. */
@Internal
@NullMarked
package snsim.control.cost;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
