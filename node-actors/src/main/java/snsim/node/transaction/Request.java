package snsim.node.transaction;

import java.util.function.Consumer;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Query;

/** A request at its home node. Every attempt at it does the same work. */
record Request(
    WorkOwner owner, long arrivalNanos, RequestWork work, Consumer<RequestEnding> onEnd) {
  /** What a request does, with its random choices made or fixed by a seed. */
  sealed interface RequestWork permits StepsWork, QueryWork, TransactionPlan {}

  /** The steps of the request's class, with those at CPUs and disks scaled. */
  record StepsWork(long seed, double scale) implements RequestWork {}

  /** A query. */
  record QueryWork(Query query, long seed) implements RequestWork {}
}
