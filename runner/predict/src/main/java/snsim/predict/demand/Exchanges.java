package snsim.predict.demand;

import java.util.Arrays;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;

/** The work of passing tuples from one operator to the next. */
record Exchanges(Platform platform, Query.Pipelines piping) {
  /** Adds the work at both ends, and returns the tuples that arrive. */
  double pass(TupleVolume rows, PlanEdge.Flow flow, WorkItem from, WorkItem to) {
    Costs costs = platform.costs();
    double tuples = (double) rows.tuples();
    boolean queued = piping == Query.Pipelines.ASYNCHRONOUS;
    if (flow == PlanEdge.Flow.LOCAL && Arrays.equals(from.where.shares(), to.where.shares())) {
      to.compute(queued ? tuples * costs.queueTuple() : 0, 0);
      return tuples;
    }
    boolean hashed = flow == PlanEdge.Flow.HASH || flow == PlanEdge.Flow.LOCAL;
    double arriving = flow == PlanEdge.Flow.BROADCAST ? tuples * to.where.degree() : tuples;
    double streams = from.where.degree() * to.where.degree();
    double perPacket = rows.tuplesPer(platform.scenario().machine().network().packetSizeBytes());
    double packets = streams * (fullPackets(arriving / streams, perPacket) + 1);
    double remote = from.where.remoteShare(to.where);
    from.compute(tuples * (costs.writeTuple() + (hashed ? costs.hashTuple() : 0)), 0);
    platform.send(from, to, remote * packets, remote * arriving * rows.tupleBytes());
    return arriving;
  }

  /** Returns the mean number of full packets in streams whose lengths differ by one tuple. */
  private static double fullPackets(double tuples, double perPacket) {
    double shorter = Math.floor(tuples);
    double longerShare = tuples - shorter;
    return (1 - longerShare) * Math.floor(shorter / perPacket)
        + longerShare * Math.floor((shorter + 1) / perPacket);
  }
}
