package snsim.live.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import snsim.api.files.Json;
import snsim.experiment.results.Figure;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The answer to {@code GET /api/charts}: each class's curves, with no more points than can be seen.
 */
public record ChartsJson(Snapshot snapshot) {
  private static final int LEAST_POINTS = 12;
  private static final int MOST_POINTS = 80;
  private static final double P95 = 0.95;

  /** A class that completes few requests gets few periods, or its curves would be mere noise. */
  private static final int LEAST_COMPLETIONS = 5;

  /**
   * Returns the requests in flight at common times, and the other figures over each class's
   * periods.
   */
  public Json json() {
    List<SliceEdge> instants = edges(MOST_POINTS);
    List<Json> classes =
        IntStream.range(0, snapshot.classNames().size())
            .mapToObj(each -> workloadClass(each, instants))
            .toList();
    return new Json()
        .put("time_s", instants.stream().map(edge -> Time.seconds(edge.timeNanos())).toList())
        .put("classes", classes);
  }

  private Json workloadClass(int index, List<SliceEdge> instants) {
    double completed = snapshot.now().totals().count(index, Counter.COMPLETED);
    List<SliceEdge> edges =
        edges(Math.max(LEAST_POINTS, Math.min(MOST_POINTS, completed / LEAST_COMPLETIONS)));
    Json periods =
        new Json()
            .put("time_s", over(edges, (from, to) -> Time.seconds(to.timeNanos())))
            .put("p95_s", over(edges, (from, to) -> p95Seconds(index, from, to)));
    for (Figure figure : List.of(Figure.RESPONSE_TIME, Figure.THROUGHPUT)) {
      periods.put(
          figure.path(),
          over(edges, (from, to) -> to.totals().since(from.totals()).value(figure, index)));
    }
    String name = snapshot.classNames().get(index);
    return new Json()
        .put("name", name)
        .put("retired", snapshot.scenario().workloadClass(name).absent())
        .put(
            "in_flight",
            instants.stream()
                .map(edge -> (long) edge.totals().countAtEnd(index, Counter.IN_FLIGHT))
                .toList())
        .put("periods", periods);
  }

  /**
   * Picks edges that divide the run into about so many equal periods. A period also ends at a
   * shift, so that the shift's effect is not mixed with what came before, unless it would be very
   * short.
   */
  private List<SliceEdge> edges(double periods) {
    List<SliceEdge> all = snapshot.history();
    long end = all.get(all.size() - 1).timeNanos();
    double length = end / periods;
    List<SliceEdge> picked = new ArrayList<>(List.of(all.get(0)));
    for (int i = 1; i < all.size(); i++) {
      long now = all.get(i).timeNanos();
      long age = now - picked.get(picked.size() - 1).timeNanos();
      if (now == end
          || (age >= length && end - now >= length / 2)
          || (age >= length / 4
              && Snapshot.shiftsBetween(snapshot.plan(), now, all.get(i + 1).timeNanos()))) {
        picked.add(all.get(i));
      }
    }
    return picked;
  }

  private static double p95Seconds(int index, SliceEdge from, SliceEdge to) {
    return Time.seconds(to.responsesOf(index).quantileNanos(from.responsesOf(index), P95));
  }

  private static List<Double> over(
      List<SliceEdge> edges, BiFunction<SliceEdge, SliceEdge, Double> figure) {
    return IntStream.range(1, edges.size())
        .mapToObj(i -> figure.apply(edges.get(i - 1), edges.get(i)))
        .toList();
  }
}
