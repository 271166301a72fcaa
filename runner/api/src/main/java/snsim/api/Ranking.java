package snsim.api;

import java.util.List;
import snsim.experiment.results.Comparison;

/**
 * A sweep's alternatives, such as policies, by one class's mean response time or settling time.
 *
 * @param places fastest first; their points agree in every swept quantity
 */
public record Ranking(String workloadClass, List<Place> places) {
  /**
   * One alternative.
   *
   * @param point its index in {@link Results#points}
   * @param behindBest the paired difference from the first place, in seconds. It is NaN for an
   *     alternative that is not ranked, because it is not {@code ok} or cancels more than another.
   * @param tiedWith the indexes of the points that it cannot be told apart from
   */
  public record Place(int point, Interval behindBest, List<Integer> tiedWith) {}

  static Ranking of(Comparison comparison) {
    List<Place> places =
        comparison.ranking().stream()
            .map(each -> new Place(each.point(), Interval.of(each.behindBest()), each.tiedWith()))
            .toList();
    return new Ranking(comparison.workloadClass(), places);
  }
}
