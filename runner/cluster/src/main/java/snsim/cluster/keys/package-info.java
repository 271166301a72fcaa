/** The key that the members of a cluster share for mutual TLS. */
@Internal
@NullMarked
package snsim.cluster.keys;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
