/** The command line: one class for each command. */
@Internal
@NullMarked
package snsim.cli.command;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
