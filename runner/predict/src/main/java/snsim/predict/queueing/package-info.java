/** Solvers for open, closed and mixed queueing networks. They know nothing of databases. */
@Internal
@NullMarked
package snsim.predict.queueing;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
