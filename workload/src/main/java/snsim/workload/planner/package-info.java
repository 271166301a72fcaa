/**
 * Turns a scenario's query into a plan: draws its relations, and works out its sizes, memory needs
 * and schedule.
 */
@Internal
@NullMarked
package snsim.workload.planner;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
