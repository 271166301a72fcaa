/** How operators reach relations and temporary files. */
@Internal
@NullMarked
package snsim.node.query.storage;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
