package snsim.node.transaction;

import java.util.function.Consumer;
import snsim.node.meter.Origin;
import snsim.workload.scenario.Query;

/** A request at its home node. Every attempt at it does the same work. */
record Request(Origin origin, long arrivalNanos, Work work, Consumer<Ending> onEnd) {
  /** What a request does, with its random choices made or fixed by a seed. */
  sealed interface Work permits Steps, QueryWork, TransactionPlan {}

  /** The steps of the request's class, with those at CPUs and disks scaled. */
  record Steps(long seed, double scale) implements Work {}

  /** A query. */
  record QueryWork(Query query, long seed) implements Work {}
}
