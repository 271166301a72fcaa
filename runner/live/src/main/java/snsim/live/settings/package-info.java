/** The keys that a live shift can change, with their present values. */
@Internal
@NullMarked
package snsim.live.settings;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
