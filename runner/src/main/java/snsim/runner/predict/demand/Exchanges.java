package snsim.runner.predict.demand;

import java.util.Arrays;
import snsim.workload.plan.Edge;
import snsim.workload.plan.Rows;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;

/** The work of passing tuples from one operator to the next. */
record Exchanges(Platform platform, Query.Pipelines piping) {
  /** With this many packets in a stream, its last one is half full on average. */
  private static final int LONG_STREAM = 8;

  /** Adds the work at both ends, and returns the tuples that arrive. */
  double pass(Rows rows, Edge.Flow flow, Task from, Task to) {
    Costs costs = platform.costs();
    double tuples = (double) rows.tuples();
    boolean queued = piping == Query.Pipelines.ASYNCHRONOUS;
    if (flow == Edge.Flow.LOCAL && Arrays.equals(from.where.shares(), to.where.shares())) {
      to.compute(queued ? tuples * costs.queueTuple() : 0, 0);
      return tuples;
    }
    boolean hashed = flow == Edge.Flow.HASH || flow == Edge.Flow.LOCAL;
    double arriving = flow == Edge.Flow.BROADCAST ? tuples * to.where.degree() : tuples;
    double streams = from.where.degree() * to.where.degree();
    double perPacket = rows.tuplesPer(platform.scenario().machine().network().packetSizeBytes());
    double packets = streams * (fullPackets(arriving / streams, perPacket, hashed) + 1);
    double remote = from.where.remoteShare(to.where);
    from.compute(tuples * (costs.writeTuple() + (hashed ? costs.hashTuple() : 0)), 0);
    platform.send(from, to, remote * packets, remote * arriving * rows.tupleBytes());
    return arriving;
  }

  /** Returns the expected full packets in a stream, whose length varies if tuples are hashed. */
  private static double fullPackets(double tuples, double perPacket, boolean varies) {
    if (perPacket <= 1 || tuples > LONG_STREAM * perPacket) {
      return tuples / perPacket - (perPacket <= 1 ? 0 : 0.5 - 0.5 / perPacket);
    }
    if (!varies || tuples == 0) {
      return Math.floor(tuples / perPacket);
    }
    double packets = 0;
    for (int packet = 1; packet <= 2 * LONG_STREAM; packet++) {
      // The logistic curve stands in for the normal one, to within 0.01.
      double deviations = (tuples - (packet * perPacket - 0.5)) / Math.sqrt(tuples);
      packets += 1 / (1 + StrictMath.exp(-1.702 * deviations));
    }
    return packets;
  }
}
