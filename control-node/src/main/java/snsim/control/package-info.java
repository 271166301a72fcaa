/** The control actor, which admits queries and gives them processors and memory. */
@Internal
@NullMarked
package snsim.control;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
