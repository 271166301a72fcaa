package snsim.experiment.statistics;

import java.util.ArrayList;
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
  private static final int MOST_BATCHES = 16;
  private static final int LEAST_BATCHES = 6;
  private static final int LEAST_REQUESTS = 12;

  /** A level that moves by less than this share of itself is steady, however surely it moves. */
  private static final double NOTABLE_DRIFT = 0.02;

  /** In standard errors: a drift that continues an earlier one, and a drift that begins late. */
  private static final double SURE_DRIFT = 4;

  private static final double SURE_LATE_DRIFT = 10;

  /**
   * The requests that arrived within a part of a phase.
   *
   * @param endSeconds when the part ends, counted from the shift
   * @param responseSeconds the sum of their response times
   */
  public record ArrivalPart(double endSeconds, double requests, double responseSeconds) {}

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
      if (isEnough(level) && !drifts(level, parts.subList(0, earlier))) {
        int unsettled = unsettledParts(level, earlier);
        if (unsettled == 0) {
          return OptionalDouble.of(0);
        } else if (unsettled < earlier) {
          return OptionalDouble.of(parts.get(unsettled - 1).endSeconds());
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns how many of the first parts lie before the class settled. It may overshoot. */
  private int unsettledParts(List<ArrivalPart> level, int earlier) {
    double mean = meanOf(level);
    List<ArrivalPart> batches = batches(level);
    double squares = 0;
    for (ArrivalPart batch : batches) {
      double residual = batch.responseSeconds() - mean * batch.requests();
      squares += residual * residual;
    }
    double levelRequests = sum(level).requests();
    double variance = squares / levelRequests * batches.size() / (batches.size() - 1);
    int unsettled = 0;
    for (int from = -1; from < unsettled; ) {
      from = unsettled;
      double excess = 0;
      double requests = 0;
      double furthest = 0;
      for (int i = from; i < earlier; i++) {
        excess += parts.get(i).responseSeconds() - mean * parts.get(i).requests();
        requests += parts.get(i).requests();
        // The second term is the error of the level itself.
        double chance = Math.sqrt(variance * requests * (1 + requests / levelRequests));
        double beyond = Math.abs(excess) - BAND * mean * requests - DEVIATIONS * chance;
        if (beyond > furthest) {
          furthest = beyond;
          unsettled = i + 1;
        }
      }
    }
    return unsettled;
  }

  /** Whether a supposed level moves. Differences between neighbours show the noise beside that. */
  private static boolean drifts(List<ArrivalPart> level, List<ArrivalPart> earlier) {
    List<ArrivalPart> batches = batches(level);
    int third = batches.size() / 3;
    double first = meanOf(batches.subList(0, third));
    double last = meanOf(batches.subList(batches.size() - third, batches.size()));
    double squares = 0;
    for (int i = 1; i < batches.size(); i++) {
      double step = meanOf(batches.subList(i, i + 1)) - meanOf(batches.subList(i - 1, i));
      squares += step * step;
    }
    double error = Math.sqrt(squares / (batches.size() - 1) / third);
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
