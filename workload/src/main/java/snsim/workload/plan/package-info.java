/**
 * One query's operator tree, with its relations drawn and its sizes, memory needs and schedule
 * worked out.
 */
@Internal
@NullMarked
package snsim.workload.plan;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
