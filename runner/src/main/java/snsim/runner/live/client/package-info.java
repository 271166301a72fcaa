/** The client of a served run. */
@Internal
@NullMarked
package snsim.runner.live.client;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
