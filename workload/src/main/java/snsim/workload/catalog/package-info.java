/** Where the relations lie: their nodes, fragments, indexes and pages. */
@Internal
@NullMarked
package snsim.workload.catalog;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
