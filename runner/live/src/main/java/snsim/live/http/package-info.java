/** The HTTP server of a served run, with its guards. It knows nothing of simulations. */
@Internal
@NullMarked
package snsim.live.http;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
