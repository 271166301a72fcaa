/** The client of a served run. */
@Internal
@NullMarked
package snsim.live.client;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
