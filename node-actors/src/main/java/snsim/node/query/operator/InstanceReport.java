package snsim.node.query.operator;

import snsim.kernel.Portable;

/**
 * What one instance of an operator did.
 *
 * @param operator its id in the plan
 * @param consumed the tuples that it took from each input
 */
public record InstanceReport(
    int operator,
    long[] consumed,
    long produced,
    long startNanos,
    long endNanos,
    double instructions,
    long tempPages,
    long sentBytes)
    implements Portable {}
