package snsim.experiment.results;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The alternatives of a sweep (policies, variants and other names), ranked by one class's mean
 * response time where all the swept quantities are equal.
 *
 * @param at the values of the swept quantities
 * @param ranking fastest first; alternatives that are not ranked come last
 */
public record Comparison(List<Parameter> at, String workloadClass, List<Alternative> ranking) {
  /**
   * One alternative.
   *
   * @param point its index in the summary's points
   * @param parameters the swept names that make this alternative
   * @param behindBest the paired difference from the first entry, in seconds
   * @param tiedWith the points whose paired difference from this one has 0 within its interval
   * @param whyNotRanked empty if it is ranked; otherwise a few words, such as {@code unsettled}
   */
  public record Alternative(
      int point,
      List<Parameter> parameters,
      Estimate behindBest,
      List<Integer> tiedWith,
      String whyNotRanked) {
    /** Returns whether it has a place in the ranking. */
    public boolean isRanked() {
      return whyNotRanked.isEmpty();
    }

    /** Returns the alternative's values, as in {@code djp-lum}. */
    public String label() {
      return parameters.stream().map(Parameter::text).collect(Collectors.joining(", "));
    }
  }
}
