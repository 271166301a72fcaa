package snsim.experiment.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.experiment.totals.RequestTimes;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.RunReading;
import snsim.node.transaction.ReplayedRequestEnded;
import snsim.workload.scenario.Scenario;
import snsim.workload.trace.ReplayedRequests;
import snsim.workload.trace.TraceRows;

/** Records how each request of a replayed trace ended, from the notes that the nodes leave. */
final class RequestRecorder {
  private final SortedMap<Integer, RequestTimes> byClass = new TreeMap<>();

  RequestRecorder(RunPlan plan) {
    Scenario scenario = plan.scenario();
    plan.traces()
        .forEach(
            (name, rows) -> {
              float[] seconds =
                  new float[new ReplayedRequests(scenario.workloadClass(name), rows).count()];
              Arrays.fill(seconds, Float.NaN);
              byClass.put(scenario.classNames().indexOf(name), new RequestTimes(name, seconds));
            });
  }

  void take(RunReading reading) {
    for (NodeReading node : reading.nodes()) {
      for (Portable note : node.notes()) {
        if (note instanceof ReplayedRequestEnded ended) {
          float seconds = (float) Time.seconds((double) ended.responseNanos());
          requireNonNull(byClass.get(ended.workloadClass())).seconds()[ended.request()] =
              ended.completed() ? seconds : -seconds;
        }
      }
    }
  }

  /** Returns the times by the class's index. They fill in as the run goes. */
  Map<Integer, RequestTimes> byClass() {
    return byClass;
  }

  /** Returns the times of the rows that were due before a shift of the plan ended their replay. */
  List<RequestTimes> times(RunPlan plan) {
    SortedMap<String, TraceRows> traces = plan.traces();
    List<RequestTimes> replayed = new ArrayList<>();
    for (RequestTimes times : byClass.values()) {
      String name = times.workloadClass();
      ReplayedRequests replay =
          new ReplayedRequests(
              plan.scenario().workloadClass(name), requireNonNull(traces.get(name)));
      replayed.add(
          plan.shifts().stream()
              .filter(shift -> shift.scenario().workloadClass(name).arrivals().trace() == null)
              .findFirst()
              .map(shift -> Arrays.copyOf(times.seconds(), replay.countBefore(shift.atNanos())))
              .map(seconds -> new RequestTimes(name, seconds))
              .orElse(times));
    }
    return List.copyOf(replayed);
  }
}
