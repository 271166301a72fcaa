package snsim.control.protocol;

import snsim.kernel.Portable;

/**
 * Where one operator runs, and its part of the query's reservation on each of those nodes. The
 * operators of one stage on one node each get their minimum, and divide the rest of what is
 * granted.
 *
 * @param nodes distinct and ascending; their number is the operator's degree
 * @param minPages 0 for an operator that needs no working space
 */
public record OperatorPlacement(int[] nodes, int minPages, int maxPages) implements Portable {}
