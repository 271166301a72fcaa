/** What every actor of a processing element is built from. */
@Internal
@NullMarked
package snsim.node.context;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
