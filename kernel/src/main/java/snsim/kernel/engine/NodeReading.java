package snsim.kernel.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/**
 * One node at one simulated time.
 *
 * @param messages how many messages each port has received so far
 * @param pending how many delayed messages wait for each port
 * @param gauge the figures from {@link snsim.kernel.Node#observe}, if the node has any
 * @param notes what the model noted since the last reading, in order
 * @param held what fixed windows have done so far to the messages that this node sent
 */
public record NodeReading(
    int node,
    long fingerprint,
    long[] messages,
    int[] pending,
    @Nullable Portable gauge,
    List<Portable> notes,
    HeldMessages held) {}
