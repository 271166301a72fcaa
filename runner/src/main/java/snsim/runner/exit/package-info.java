/** How a command ends: its exit codes, and the failures that are shown without a stack trace. */
@Internal
@NullMarked
package snsim.runner.exit;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
