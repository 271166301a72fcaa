/** HOCON as ordered values that know their place, parsed within limits. */
@Internal
@NullMarked
package snsim.workload.hocon;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
