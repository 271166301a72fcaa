package snsim.live.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import snsim.api.files.Json;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;

/** A snapshot's simulated figures, as the API gives them. */
public record MachineJson(Snapshot snapshot) {
  private static final double THOUSANDTHS = 1000;

  private interface Change {
    double between(MachineTotals start, MachineTotals end);
  }

  /** Returns each node's utilizations since the snapshot before. */
  public Json nodes() {
    Json json = new Json().put("time_s", snapshot.timeSeconds());
    for (Resource resource : Resource.values()) {
      double[] now = snapshot.now.meters().busyNanos(resource);
      double[] before = snapshot.before.meters().busyNanos(resource);
      long nanos = Math.max(1, snapshot.simulatedNanos());
      json.put(
          resource.key(),
          IntStream.range(0, now.length)
              .mapToObj(
                  node -> Math.rint(THOUSANDTHS * (now[node] - before[node]) / nanos) / THOUSANDTHS)
              .toList());
    }
    return json;
  }

  /** Returns the whole run so far, slice by slice. */
  public Json series() {
    Json classes = new Json();
    for (int index = 0; index < snapshot.classNames.size(); index++) {
      int each = index;
      classes.put(
          snapshot.classNames.get(each),
          new Json()
              .put("response_time_s", slices((start, end) -> end.meanResponseSeconds(start, each)))
              .put("throughput_per_s", slices((start, end) -> end.throughput(start, each)))
              .put("in_flight", slices((start, end) -> end.inFlight()[each])));
    }
    Json utilization = new Json();
    for (Resource resource : Resource.values()) {
      utilization.put(resource.key(), slices((start, end) -> end.utilization(start, resource)));
    }
    return new Json()
        .put("time_s", slices((start, end) -> Time.seconds(end.timeNanos())))
        .put("classes", classes)
        .put("utilization", utilization);
  }

  /** Returns the control node's latest decisions, newest first. */
  public Json decisions() {
    return new Json().put("decisions", snapshot.decisions.stream().map(this::decision).toList());
  }

  private Json decision(PlacementDecision decision) {
    OperatorPlacement placement = decision.placement();
    return new Json()
        .put("time_s", Time.seconds(decision.timeNanos()))
        .put("query", decision.queryId())
        .put("class", snapshot.classNames.get(decision.workloadClass()))
        .put("operator", decision.operator())
        .put("policy", decision.policy())
        .put("mean_cpu", decision.meanCpu())
        .put("chosen_cpu", decision.chosen().cpu())
        .put("chosen_disk", decision.chosen().disk())
        .put("chosen_free_pages", decision.chosen().freePages())
        .put("admission_s", Time.seconds(decision.admissionNanos()))
        .put("degree", placement.nodes().length)
        .put("nodes", Arrays.stream(placement.nodes()).boxed().toList())
        .put("min_pages", placement.minPages())
        .put("max_pages", placement.maxPages());
  }

  private List<Double> slices(Change change) {
    List<MachineTotals> history = snapshot.history;
    return IntStream.range(1, history.size())
        .mapToObj(i -> change.between(history.get(i - 1), history.get(i)))
        .toList();
  }
}
