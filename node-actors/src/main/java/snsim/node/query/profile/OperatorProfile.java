package snsim.node.query.profile;

import snsim.kernel.Portable;

/**
 * What one operator of one query did, summed over its nodes.
 *
 * @param label such as {@code scan orders} or {@code hybrid-hash join}
 * @param inputs the places, in the profile's list, of the operators that feed it
 * @param tuples the size of its output
 * @param startNanos when its first instance began to work, in simulated time
 * @param endNanos when its last instance ended
 * @param instructions for its tuples and for starting and ending it; not for I/O, locks or messages
 * @param tempPages written to and read from temporary files
 * @param sentBytes of its output that went to other nodes
 */
public record OperatorProfile(
    String label,
    int[] inputs,
    int degree,
    long tuples,
    long startNanos,
    long endNanos,
    double instructions,
    long tempPages,
    long sentBytes)
    implements Portable {}
