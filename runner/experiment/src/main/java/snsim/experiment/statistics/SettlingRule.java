package snsim.experiment.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds how long after a shift the response time came to its new level, which is its mean at the
 * end of the phase.
 *
 * <p>Single requests vary too much to be compared with that level, so their differences from it are
 * added up from the shift on. Each request is allowed a tenth of the level, and the sum is allowed
 * what chance could explain. The class has settled where the sum is furthest beyond that allowance:
 * until then requests added to the excess, and from then on they do not.
 *
 * @param parts the requests by their time of arrival, in order; none is empty
 * @param seconds the time from the shift to the end of the last part
 */
public record SettlingRule(List<ArrivalPart> parts, double seconds) {
  private static final double BAND = 0.1;
  private static final double DEVIATIONS = 3.5;
  private static final double SKEW = 3;
  private static final double LEAST_EARLY_SHARE = 0.25;
  private static final int MOST_BATCHES = 16;
  private static final int LEAST_BATCHES = 6;
  private static final int LEAST_REQUESTS = 12;

  /** A level that moves by less than this share of itself is steady, however surely it moves. */
  private static final double NOTABLE_DRIFT = 0.02;

  /** In standard errors: a drift that continues an earlier one, and a drift that begins late. */
  private static final double SURE_DRIFT = 4;

  private static final double SURE_LATE_DRIFT = 10;

  /** In median steps from batch to batch: a last batch that has left the level altogether. */
  private static final double SURE_JUMP = 25;

  /**
   * The requests that arrived within a part of a phase.
   *
   * @param endSeconds when the part ends, counted from the shift
   * @param responseSeconds the sum of their response times
   */
  public record ArrivalPart(double endSeconds, double requests, double responseSeconds) {}

  /**
   * The response time at the end of a phase.
   *
   * @param variance what each request adds to that of a long sum, with its neighbours' correlation
   * @param swing the standard deviation of a batch's mean, as a share of the mean
   */
  private record ResponseLevel(double mean, double requests, double variance, double swing) {
    static ResponseLevel of(List<ArrivalPart> level) {
      double mean = meanOf(level);
      double requests = sum(level).requests();
      List<ArrivalPart> batches = batches(level);
      double squares = 0;
      for (ArrivalPart batch : batches) {
        double residual = batch.responseSeconds() - mean * batch.requests();
        squares += residual * residual;
      }
      double variance = squares / requests * batches.size() / (batches.size() - 1);
      double swing = mean > 0 ? Math.sqrt(variance * batches.size() / requests) / mean : 0;
      return new ResponseLevel(mean, requests, variance, swing);
    }

    /**
     * Returns how far the sum of so many settled requests' times may lie from that at the level.
     * Queues that swing widely now and then grow far longer than their variance suggests.
     */
    double allowance(double some, boolean above) {
      // The second term is the error of the level itself.
      double chance = Math.sqrt(variance * some * (1 + some / requests));
      return BAND * mean * some + DEVIATIONS * (1 + (above ? SKEW * swing : 0)) * chance;
    }
  }

  /** Whether the second half of the phase has enough requests to show a level. */
  public boolean hasLevel() {
    return isEnough(after(seconds / 2));
  }

  /**
   * Returns the time in seconds, or nothing if the response time was still changing. The level is
   * that of the phase's second half, or of its last quarter if the class settled later than that.
   */
  public OptionalDouble settlingSeconds() {
    for (double from : new double[] {seconds / 2, seconds * 3 / 4}) {
      List<ArrivalPart> level = after(from);
      int earlier = parts.size() - level.size();
      if (isEnough(level)
          && !drifts(level, parts.subList(0, earlier))
          && !beginsTooSoon(from, earlier)) {
        int unsettled = unsettledParts(level, earlier);
        if (unsettled == 0) {
          return OptionalDouble.of(0);
        } else if (unsettled < earlier && !isStillBuilding(parts.subList(0, unsettled), level)) {
          return OptionalDouble.of(parts.get(unsettled - 1).endSeconds());
        }
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Whether the end of a transient lies within a supposed level, where it would pass for noise. It
   * shows against the level's own second half.
   */
  private boolean beginsTooSoon(double fromSeconds, int earlier) {
    List<ArrivalPart> late = after((fromSeconds + seconds) / 2);
    return late.size() >= LEAST_BATCHES / 2
        && unsettledParts(late, parts.size() - late.size()) > earlier;
  }

  /** Returns how many of the first parts lie before the class settled. It may overshoot. */
  private int unsettledParts(List<ArrivalPart> level, int earlier) {
    ResponseLevel steady = ResponseLevel.of(level);
    int unsettled = 0;
    for (int more = -1; more != 0; unsettled += more) {
      more = departure(parts.subList(unsettled, earlier), steady);
    }
    return unsettled;
  }

  /**
   * Returns how many of some parts, from the first on, lie off a level. A shift's effect begins
   * with the shift, so an excess that is nearly all in its own second half is taken for chance.
   */
  private static int departure(List<ArrivalPart> some, ResponseLevel level) {
    double[] excess = new double[some.size() + 1];
    double[] requests = new double[some.size() + 1];
    int departure = 0;
    double furthest = 0;
    for (int count = 1, half = 0; count <= some.size(); count++) {
      ArrivalPart part = some.get(count - 1);
      excess[count] = excess[count - 1] + part.responseSeconds() - level.mean() * part.requests();
      requests[count] = requests[count - 1] + part.requests();
      while (requests[half] < requests[count] / 2) {
        half++;
      }
      double beyond = Math.abs(excess[count]) - level.allowance(requests[count], excess[count] > 0);
      if (beyond > furthest && excess[half] / excess[count] >= LEAST_EARLY_SHARE) {
        furthest = beyond;
        departure = count;
      }
    }
    return departure;
  }

  /**
   * Whether a queue has built up to no level, but wanders as one near full load does. Its batches
   * then vary widely, and yet each is much like its neighbour.
   */
  private static boolean isStillBuilding(List<ArrivalPart> unsettled, List<ArrivalPart> level) {
    Sample means =
        new Sample(batches(level).stream().mapToDouble(batch -> meanOf(List.of(batch))).toArray());
    return meanOf(unsettled) < means.mean()
        && means.deviation() > BAND * means.mean()
        && means.independentObservations() < means.values().length / 3.0;
  }

  /** Whether a supposed level moves. Differences between neighbours show the noise beside that. */
  private static boolean drifts(List<ArrivalPart> level, List<ArrivalPart> earlier) {
    List<ArrivalPart> batches = batches(level);
    int third = batches.size() / 3;
    double first = meanOf(batches.subList(0, third));
    double last = meanOf(batches.subList(batches.size() - third, batches.size()));
    double[] means = batches.stream().mapToDouble(batch -> meanOf(List.of(batch))).toArray();
    double[] steps = new double[means.length - 1];
    double squares = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Math.abs(means[i + 1] - means[i]);
      squares += steps[i] * steps[i];
    }
    Arrays.sort(steps);
    double jump = Math.abs(means[means.length - 1] - first);
    if (jump > BAND * first && jump > SURE_JUMP * steps[steps.length / 2]) {
      return true;
    }
    double error = Math.sqrt(squares / steps.length / third);
    double drift = last - first;
    boolean continued = (first - meanOf(earlier)) / drift > 0.5;
    return Math.abs(drift) > NOTABLE_DRIFT * meanOf(level)
        && Math.abs(drift) > (continued ? SURE_DRIFT : SURE_LATE_DRIFT) * error;
  }

  private List<ArrivalPart> after(double fromSeconds) {
    return parts.stream().filter(part -> part.endSeconds() > fromSeconds).toList();
  }

  private static boolean isEnough(List<ArrivalPart> level) {
    return level.size() >= LEAST_BATCHES && sum(level).requests() >= LEAST_REQUESTS;
  }

  private static List<ArrivalPart> batches(List<ArrivalPart> level) {
    int count = Math.min(MOST_BATCHES, level.size());
    List<ArrivalPart> batches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      batches.add(sum(level.subList(level.size() * i / count, level.size() * (i + 1) / count)));
    }
    return batches;
  }

  private static double meanOf(List<ArrivalPart> some) {
    ArrivalPart all = sum(some);
    return all.responseSeconds() / all.requests();
  }

  private static ArrivalPart sum(List<ArrivalPart> some) {
    ArrivalPart all = new ArrivalPart(0, 0, 0);
    for (ArrivalPart part : some) {
      all =
          new ArrivalPart(
              part.endSeconds(),
              all.requests() + part.requests(),
              all.responseSeconds() + part.responseSeconds());
    }
    return all;
  }
}
