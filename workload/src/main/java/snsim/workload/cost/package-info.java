/**
 * The analytic cost model: what each piece of work takes, by formula. The join policies, the
 * pipeline schedulers, the declustering rules and {@code predict} all use it. The simulated
 * operators never do. They count their own work, so that tests can check each against the other.
 */
@Internal
@NullMarked
package snsim.workload.cost;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
