package snsim.node.query.operator;

import snsim.kernel.Portable;

/**
 * What one instance of an operator did.
 *
 * @param operator the operator's id in the plan
 * @param consumed the tuples taken from each input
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
