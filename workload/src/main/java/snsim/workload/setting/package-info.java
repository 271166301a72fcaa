/** How a key of the scenario is declared, and how its values are written. */
@Internal
@NullMarked
package snsim.workload.setting;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
