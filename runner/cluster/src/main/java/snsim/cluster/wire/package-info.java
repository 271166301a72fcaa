/** What crosses the network: Kryo's registered types, and links that number and cut messages. */
@Internal
@NullMarked
package snsim.cluster.wire;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
