/** Imports the plans that PostgreSQL's EXPLAIN prints. */
@Internal
@NullMarked
package snsim.importers.plan;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
