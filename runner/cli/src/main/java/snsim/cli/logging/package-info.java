/** The program's log, which goes to standard error. */
@Internal
@NullMarked
package snsim.cli.logging;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
