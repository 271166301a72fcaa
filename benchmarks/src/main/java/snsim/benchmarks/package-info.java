/** Comparisons with other simulators, and the speed of the examples. Not shipped. */
@Internal
@NullMarked
package snsim.benchmarks;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
