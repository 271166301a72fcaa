/**
 * The plan of one query, as plain data: its operators, their algorithms, sizes and memory needs,
 * and its pipelines.
 */
@Internal
@NullMarked
package snsim.workload.plan;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
