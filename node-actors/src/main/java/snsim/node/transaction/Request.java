package snsim.node.transaction;

import java.util.function.Consumer;
import snsim.node.inspect.RequestAge;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Query;

/** A transaction, query or job at its coordinator. Every attempt at it does the same work. */
record Request(
    WorkOwner owner, long arrivalNanos, RequestWork work, Consumer<RequestEnding> onEnd) {
  RequestAge ageAt(long now) {
    return new RequestAge(owner.request(), owner.workloadClass(), arrivalNanos, now - arrivalNanos);
  }

  /** What a request does, with its random choices made or fixed by a seed. */
  sealed interface RequestWork permits StepsWork, QueryWork, TransactionPlan {}

  /** The {@code steps} of the request's class, with CPU and disk times multiplied by the scale. */
  record StepsWork(long seed, double scale) implements RequestWork {}

  /** A query. */
  record QueryWork(Query query, long seed) implements RequestWork {}
}
