/**
 * Writes a run's queries and messages in the Chrome trace format, and its control decisions as CSV.
 */
@Internal
@NullMarked
package snsim.api.tracing;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
