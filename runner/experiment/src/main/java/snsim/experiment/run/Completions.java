package snsim.experiment.run;

import java.util.List;
import java.util.stream.IntStream;
import snsim.experiment.results.PlanResult;

/** What is known of the requests of one class that completed within some period. */
public record Completions(Histogram responseTimes, PlanResult plan) {
  /** No requests. */
  public static final Completions NONE =
      new Completions(new Histogram(new long[0], new long[0]), PlanResult.NONE);

  /** Adds up periods or replications in the given order. Each has an element for each class. */
  public static List<Completions> sumByClass(List<List<Completions>> parts) {
    return IntStream.range(0, parts.get(0).size())
        .mapToObj(index -> sum(parts.stream().map(part -> part.get(index)).toList()))
        .toList();
  }

  private static Completions sum(List<Completions> parts) {
    return new Completions(
        Histogram.sum(parts.stream().map(Completions::responseTimes).toList()),
        parts.stream().map(Completions::plan).reduce(PlanResult.NONE, PlanResult::plus));
  }
}
