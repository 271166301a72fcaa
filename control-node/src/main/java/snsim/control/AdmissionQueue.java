package snsim.control;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.ActivePolicy;
import snsim.kernel.Time;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.MachineView;
import snsim.policy.PolicyTrait;
import snsim.policy.QueryView;
import snsim.policy.QueueView;

/** The queries that wait for the admission policy, and those that it has let through. */
final class AdmissionQueue {
  private record QueueState(List<QueryView> waiting, List<QueryView> running) implements QueueView {
    @Override
    public String toString() {
      return "waiting: " + waiting + "\nrunning: " + running;
    }
  }

  private final Map<Long, TrackedQuery> waiting = new LinkedHashMap<>();
  private final Map<Long, TrackedQuery> running = new LinkedHashMap<>();

  void add(TrackedQuery query) {
    if (running.containsKey(query.id()) || waiting.put(query.id(), query) != null) {
      throw new IllegalStateException("query " + query.id() + " asked to be placed twice");
    }
  }

  /** Has the waiting queries sized again, so that none waits for memory that has gone. */
  void forgetSizes() {
    waiting.values().forEach(TrackedQuery::forgetSize);
  }

  boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  boolean isRunning(TrackedQuery query) {
    return query.equals(running.get(query.id()));
  }

  /** Forgets a query, and returns it if it had been admitted, or else null. */
  @Nullable TrackedQuery remove(long queryId) {
    waiting.remove(queryId);
    return running.remove(queryId);
  }

  /** Asks the policy, and counts the queries that it admits as running. */
  List<Admission> admit(ActivePolicy<AdmissionPolicy> policy, MachineView machine, long nowNanos) {
    QueueView queue = new QueueState(List.copyOf(waiting.values()), List.copyOf(running.values()));
    List<Admission> admitted =
        policy.ask(
            nowNanos,
            List.of(queue, machine),
            each -> each.admit(queue, machine),
            answer -> fault(answer, policy.declares(PolicyTrait.ADMITS_AT_ONCE)));
    for (Admission admission : admitted) {
      TrackedQuery query = (TrackedQuery) admission.query();
      waiting.remove(query.id());
      running.put(query.id(), query);
    }
    return admitted;
  }

  private Optional<String> fault(List<Admission> answer, boolean promisedAtOnce) {
    Set<Long> seen = new HashSet<>();
    for (Admission admission : answer) {
      if (admission == null
          || !(admission.query() instanceof TrackedQuery query)
          || !query.equals(waiting.get(query.id()))) {
        return Optional.of("admitted a query that is not waiting: " + admission);
      }
      if (!seen.add(query.id())) {
        return Optional.of("admitted " + query + " twice");
      }
      if (!(admission.delaySeconds() >= 0
          && admission.delaySeconds() < Time.seconds(Time.LIMIT / 2.0))) {
        return Optional.of("delayed " + query + " by " + admission.delaySeconds() + " s");
      }
      if (admission.pageLimit() < 0) {
        return Optional.of("limited " + query + " to " + admission.pageLimit() + " pages");
      }
      if (promisedAtOnce
          && (admission.delaySeconds() > 0 || admission.pageLimit() < Integer.MAX_VALUE)) {
        return Optional.of("declares ADMITS_AT_ONCE, but delayed or limited " + query);
      }
    }
    return promisedAtOnce && answer.size() < waiting.size()
        ? Optional.of("declares ADMITS_AT_ONCE, but left a query waiting")
        : Optional.empty();
  }
}
