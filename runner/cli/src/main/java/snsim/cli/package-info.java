/** The program's entry point. */
@Internal
@NullMarked
package snsim.cli;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
