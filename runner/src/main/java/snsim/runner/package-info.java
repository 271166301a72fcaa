/** The program's entry point. */
@Internal
@NullMarked
package snsim.runner;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
