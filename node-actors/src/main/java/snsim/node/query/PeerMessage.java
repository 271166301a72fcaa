package snsim.node.query;

import java.util.List;
import snsim.control.protocol.RequestId;
import snsim.kernel.Portable;
import snsim.node.meter.WorkOwner;
import snsim.node.path.Lap;
import snsim.node.query.operator.InstanceReport;
import snsim.node.query.placement.PlacedPlan;

/** What query processors tell each other about a query. A {@code key} identifies the query. */
public sealed interface PeerMessage extends QueryProcessor.Command, Portable {
  /**
   * Sets up the query's operators on a node, and is answered by {@link StartAcknowledged}. Under a
   * sequential start a node gets one such message for each operator.
   *
   * @param memoryFirst whether the answer waits until the operators have their memory
   * @param operator the id of the operator to start, or {@link #ALL} for all that have inputs
   */
  record StartOperators(
      RequestId id, WorkOwner owner, PlacedPlan placed, boolean memoryFirst, int operator)
      implements PeerMessage {
    static final int ALL = -1;

    boolean starts(int each) {
      return operator == ALL ? !placed.operator(each).inputs().isEmpty() : each == operator;
    }
  }

  /**
   * Starts the sources of a pipeline: scans, and operators such as sorts whose input is complete.
   * It first sets up the node's operators if no {@link StartOperators} has. Answered by {@link
   * StartAcknowledged} under a sequential start.
   */
  record OpenPipeline(RequestId id, WorkOwner owner, PlacedPlan placed, int pipeline)
      implements PeerMessage {}

  /** Acknowledges a {@link StartOperators} or an {@link OpenPipeline}. */
  record StartAcknowledged(long key) implements PeerMessage {}

  /**
   * Says that all of a node's operators in a pipeline have ended.
   *
   * @param laps of all the query's parts on the node, with its last pipeline; otherwise none
   */
  record PipelineEnded(
      long key, int pipeline, List<InstanceReport> reports, long memoryWaitNanos, List<Lap> laps)
      implements PeerMessage {}

  /** Brings tuples from one node's instance of the operator whose id is {@code producer}. */
  record TupleBatch(
      long key, int producer, int fromNode, long tuples, boolean last, boolean wantsCredit)
      implements PeerMessage {}

  /** Says that a receiver has taken a batch, and has room for another. */
  record BatchCredit(long key, int producer, int fromNode) implements PeerMessage {}

  /** Has the node run the rest of the query at the lower priorities of {@code owner}. */
  record Demote(long key, WorkOwner owner) implements PeerMessage {}

  /** Has the node stop its part, and free all that the query holds there. */
  record AbortQuery(RequestId id) implements PeerMessage {}
}
