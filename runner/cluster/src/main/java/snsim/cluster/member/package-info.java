/** Who is in a cluster: the run that leads it, and the workers that join, serve and leave. */
@Internal
@NullMarked
package snsim.cluster.member;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
