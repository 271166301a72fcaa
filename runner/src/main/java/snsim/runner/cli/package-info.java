/** The command line: one class for each command. */
@Internal
@NullMarked
package snsim.runner.cli;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
