package snsim.workload.cost;

import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;

/**
 * The tuples that flow from one operator's nodes to the next operator's.
 *
 * @param flow {@code LOCAL} only if the tuples really stay on their nodes
 * @param queued whether tuples that stay on a node pass through a table queue
 */
public record TupleStream(
    CostModel model,
    TupleVolume rows,
    PlanEdge.Flow flow,
    boolean queued,
    double senders,
    double receivers) {
  /**
   * Describes one input of an operator.
   *
   * @param sameNodes whether the operator runs on the very nodes that produce the input
   */
  public static TupleStream into(
      CostModel model,
      QueryPlan plan,
      int id,
      int input,
      double senders,
      double receivers,
      boolean sameNodes) {
    PlanEdge.Flow planned = plan.operator(id).inputs().get(input).flow();
    PlanEdge.Flow flow =
        planned == PlanEdge.Flow.LOCAL && !sameNodes ? PlanEdge.Flow.HASH : planned;
    boolean queued = plan.piping() == Query.Pipelines.ASYNCHRONOUS;
    return new TupleStream(
        model, plan.producer(id, input).output(), flow, queued, senders, receivers);
  }

  /**
   * Charges both ends for the whole stream.
   *
   * @param remoteShare the share of the packets whose sender and receiver are different nodes
   */
  public void charge(Work from, Work to, double remoteShare) {
    from.compute(buffering(), 0);
    model.send(from, to, remoteShare * packets(), remoteShare * bytes());
  }

  /** Returns the senders' instructions to put the tuples into their output buffers. */
  public double buffering() {
    Costs costs = model.costs();
    return rows.tuples()
        * switch (flow) {
          case LOCAL -> queued ? costs.queueTuple() : 0;
          case HASH -> costs.hashTuple() + costs.writeTuple();
          case ROUND_ROBIN, BROADCAST -> costs.writeTuple();
        };
  }

  /** Returns the bytes in all packets. */
  public double bytes() {
    return flow == PlanEdge.Flow.LOCAL ? 0 : arriving(rows, flow, receivers) * rows.tupleBytes();
  }

  /**
   * Returns the number of packets: the full ones, and a last one from each sender to each receiver.
   */
  public double packets() {
    // Tuples are whole, so some pairs of nodes exchange one tuple more than the others.
    double shorter = Math.floor(tuplesPerPair());
    double longerShare = tuplesPerPair() - shorter;
    double full =
        (1 - longerShare) * Math.floor(shorter / tuplesPerPacket())
            + longerShare * Math.floor((shorter + 1) / tuplesPerPacket());
    return flow == PlanEdge.Flow.LOCAL ? 0 : senders * receivers * (full + 1);
  }

  /** Returns the packets, with their fraction, that one sender's tuples for one receiver fill. */
  public double filledPerPair() {
    return tuplesPerPair() / tuplesPerPacket();
  }

  /** Returns the tuples that all receivers together get. */
  static double arriving(TupleVolume rows, PlanEdge.Flow flow, double receivers) {
    return rows.tuples() * (flow == PlanEdge.Flow.BROADCAST ? receivers : 1);
  }

  private double tuplesPerPair() {
    return arriving(rows, flow, receivers) / (senders * receivers);
  }

  private double tuplesPerPacket() {
    return rows.tuplesPer(model.machine().network().packetSizeBytes());
  }
}
