package snsim.studies.reproduce.judge;

import java.util.List;

/**
 * One form of statement about a group of alternatives. An ordering holds when the paired 95%
 * interval shows it. A number holds within 15%, and a utilization within 8 points.
 */
public sealed interface StatementRule permits Ordering, Likeness, Optimum, Magnitude, Agreement {
  /** The relative tolerance of a number. */
  double TOLERANCE = 0.15;

  /** The absolute tolerance of a utilization. */
  double UTILIZATION_TOLERANCE = 0.08;

  /** Returns the values of the compared key that the rule looks at; none means all. */
  default List<String> values() {
    return List.of();
  }

  /** Judges the statement on one group. */
  Judgement judge(Alternatives group, Measure measure);
}
