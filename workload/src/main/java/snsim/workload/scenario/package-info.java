/** The scenario as immutable records, in which each key is declared once. */
@Internal
@NullMarked
package snsim.workload.scenario;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
