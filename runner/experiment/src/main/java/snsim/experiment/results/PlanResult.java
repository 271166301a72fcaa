package snsim.experiment.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A class's query plan as it ran. Each operator follows its inputs, so the last is the root.
 *
 * @param queries how many queries the means cover; 0, with empty lists, if the class ran none
 * @param operators the means
 * @param timeline the same operators in the first of those queries
 */
public record PlanResult(
    long queries, List<OperatorResult> operators, List<OperatorResult> timeline) {
  /** The plan of a class that completed no query. */
  public static final PlanResult NONE = new PlanResult(0, List.of(), List.of());

  /** Averages the plans that have the same operators, and returns the one that most queries ran. */
  public static PlanResult commonest(List<PlanResult> plans) {
    Map<List<String>, PlanResult> byOperators = new LinkedHashMap<>();
    plans.forEach(plan -> byOperators.merge(plan.labels(), plan, PlanResult::plus));
    return byOperators.values().stream()
        .max(Comparator.comparingLong(PlanResult::queries))
        .orElse(NONE);
  }

  /** Averages in later queries, unless a shift has given them a plan with other operators. */
  public PlanResult plus(PlanResult later) {
    if (queries == 0) {
      return later;
    }
    if (!labels().equals(later.labels())) {
      return this;
    }
    double share = (double) later.queries / (queries + later.queries);
    List<OperatorResult> means =
        IntStream.range(0, operators.size())
            .mapToObj(i -> operators.get(i).blend(later.operators.get(i), share))
            .toList();
    return new PlanResult(queries + later.queries, means, timeline);
  }

  private List<String> labels() {
    return operators.stream().map(OperatorResult::label).toList();
  }
}
