/** How a command ends: its exit codes. */
@Internal
@NullMarked
package snsim.runner.exit;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
