/** What each operator of a completed query did, as noted for the results. */
@Internal
@NullMarked
package snsim.node.query.profile;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
