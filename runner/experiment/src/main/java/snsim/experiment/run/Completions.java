package snsim.experiment.run;

import java.util.List;
import snsim.experiment.results.PlanResult;

/** What is known of the requests of one class that completed within some period. */
public record Completions(Histogram responseTimes, PlanResult plan) {
  /** No requests. */
  public static final Completions NONE =
      new Completions(new Histogram(new long[0], new long[0]), PlanResult.NONE);

  /** Adds up periods or replications, in the given order. */
  public static Completions sum(List<Completions> parts) {
    return new Completions(
        Histogram.sum(parts.stream().map(Completions::responseTimes).toList()),
        parts.stream().map(Completions::plan).reduce(PlanResult.NONE, PlanResult::plus));
  }
}
