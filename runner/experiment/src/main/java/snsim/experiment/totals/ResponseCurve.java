package snsim.experiment.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.experiment.statistics.SettlingRule;
import snsim.experiment.statistics.SettlingRule.ArrivalPart;
import snsim.kernel.Time;

/**
 * One class's response times by how long after a shift the requests arrived. The bins widen with
 * that time, each being at most 3% of it, so a short transient shows as well as a long one. Times
 * are summed as integers, so that the order in which they are reported changes no digit.
 */
public final class ResponseCurve {
  /** There are two to this power bins for each doubling of the time. */
  private static final int OCTAVE_BITS = 5;

  private static final int BINS_IN_OCTAVE = 1 << OCTAVE_BITS;

  /** So many of the narrowest bins make the run's duration. */
  private static final long NARROWEST_IN_DURATION = 1 << 16;

  // A bin is three longs.
  private static final int REQUESTS = 0;
  private static final int WHOLE_SECONDS = 1;
  private static final int SPARE_NANOS = 2;
  private static final int WIDTH = 3;

  private final long narrowestNanos;
  private long[] bins = {};

  /** Starts an empty curve, whose detail suits a measured period of the given length. */
  public ResponseCurve(long durationNanos) {
    narrowestNanos = Math.max(1, durationNanos / NARROWEST_IN_DURATION);
  }

  /** Adds a request that arrived so long after the shift. */
  public void add(long arrivalNanos, long responseNanos) {
    long units = arrivalNanos / narrowestNanos;
    int doublings = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(units) - OCTAVE_BITS - 1);
    int at = WIDTH * (doublings * BINS_IN_OCTAVE + (int) (units >> doublings));
    if (at >= bins.length) {
      bins = Arrays.copyOf(bins, at + WIDTH * BINS_IN_OCTAVE);
    }
    long nanos = bins[at + SPARE_NANOS] + responseNanos;
    bins[at + REQUESTS]++;
    bins[at + WHOLE_SECONDS] += nanos / Time.SECOND;
    bins[at + SPARE_NANOS] = nanos % Time.SECOND;
  }

  /**
   * Returns the rule for a phase of the given length. Its last arrivals are left out, because they
   * also meet whatever follows the phase.
   */
  public SettlingRule upTo(long phaseNanos) {
    double seconds = Time.seconds(phaseNanos);
    double requests = 0;
    double responseSeconds = 0;
    for (ArrivalPart part : parts(seconds)) {
      boolean late = part.endSeconds() > seconds / 2;
      requests += late ? part.requests() : 0;
      responseSeconds += late ? part.responseSeconds() : 0;
    }
    double kept = seconds - Math.min(seconds / 5, 2 * responseSeconds / Math.max(1, requests));
    return new SettlingRule(parts(kept), kept);
  }

  private List<ArrivalPart> parts(double untilSeconds) {
    List<ArrivalPart> parts = new ArrayList<>();
    for (int at = 0; at < bins.length; at += WIDTH) {
      int doublings = Math.max(0, at / WIDTH / BINS_IN_OCTAVE - 1);
      long units = (at / WIDTH - doublings * BINS_IN_OCTAVE + 1L) << doublings;
      double end = Time.seconds((double) units * (double) narrowestNanos);
      if (bins[at + REQUESTS] > 0 && end <= untilSeconds) {
        double sum = (double) bins[at + WHOLE_SECONDS] + Time.seconds(bins[at + SPARE_NANOS]);
        parts.add(new ArrivalPart(end, (double) bins[at + REQUESTS], sum));
      }
    }
    return parts;
  }
}
