package snsim.live.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import snsim.api.files.Json;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.totals.IntervalTotals;
import snsim.kernel.Time;

/** A snapshot's simulated figures, as the API gives them. */
public record MachineJson(Snapshot snapshot) {
  private static final double THOUSANDTHS = 1000;

  /** Returns each node's recent utilizations and waits. */
  public Json nodes() {
    RecentWindow window = snapshot.window();
    Json json = new Json().put("time_s", Time.seconds(window.end.timeNanos()));
    for (Figure figure : Figure.UTILIZATIONS) {
      double[] now = window.end.meters().busyNanos(figure);
      double[] before = window.start.meters().busyNanos(figure);
      long nanos = Math.max(1, window.nanos());
      json.put(
          figure.field(),
          IntStream.range(0, now.length)
              .mapToObj(node -> thousandths((now[node] - before[node]) / nanos))
              .toList());
    }
    return json.putAll(new BottleneckJson(snapshot).byNode());
  }

  static double thousandths(double value) {
    return Math.rint(THOUSANDTHS * value) / THOUSANDTHS;
  }

  /** Returns the whole run so far, slice by slice. */
  public Json series() {
    List<IntervalTotals> edges = snapshot.history().stream().map(SliceEdge::totals).toList();
    List<IntervalTotals> slices =
        IntStream.range(1, edges.size())
            .mapToObj(i -> edges.get(i).since(edges.get(i - 1)))
            .toList();
    Json classes = new Json();
    for (int each = 0; each < snapshot.classNames().size(); each++) {
      classes.put(snapshot.classNames().get(each), series(slices, Figure.CLASS_SERIES, each));
    }
    return new Json()
        .put("time_s", edges.stream().skip(1).map(edge -> Time.seconds(edge.nanos())).toList())
        .put("classes", classes)
        .putAll(series(slices, Figure.of(Scope.MACHINE), IntervalTotals.NO_CLASS));
  }

  /** Returns the control node's latest decisions, newest first. */
  public Json decisions() {
    return new Json().put("decisions", snapshot.decisions().stream().map(this::decision).toList());
  }

  private Json decision(PlacementDecision decision) {
    OperatorPlacement placement = decision.placement();
    return new Json()
        .put("time_s", Time.seconds(decision.timeNanos()))
        .put("query", decision.queryId())
        .put("class", snapshot.classNames().get(decision.workloadClass()))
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

  private static Json series(List<IntervalTotals> slices, List<Figure> figures, int workloadClass) {
    Json json = new Json();
    for (Figure figure : figures) {
      json.putAt(
          figure.path(), slices.stream().map(slice -> slice.value(figure, workloadClass)).toList());
    }
    return json;
  }
}
