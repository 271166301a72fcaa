/** Imports the plans that PostgreSQL's EXPLAIN prints. */
@Internal
@NullMarked
package snsim.runner.explain;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
