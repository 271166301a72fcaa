/** Finds policies by name, gives them their settings, and guards every call to them. */
@Internal
@NullMarked
package snsim.control.registry;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
