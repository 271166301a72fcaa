package snsim.workload.plan;

import snsim.kernel.Portable;

/**
 * An input of an operator.
 *
 * @param producer the id of the operator that it comes from
 * @param streams whether both operators are in one pipeline. If not, the producer's pipeline ends
 *     before the consumer's starts.
 */
public record PlanEdge(int producer, Flow flow, boolean streams) implements Portable {
  /** Which instances of the consumer get a producer's tuples. */
  public enum Flow {
    /** The one on the same node. If the two operators' nodes differ, this becomes {@link #HASH}. */
    LOCAL,
    /** The one that the tuple's key picks. */
    HASH,
    /** Each in turn, whatever the key. */
    ROUND_ROBIN,
    /** All of them. */
    BROADCAST
  }
}
