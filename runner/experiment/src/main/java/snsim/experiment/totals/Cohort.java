package snsim.experiment.totals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;

/**
 * The requests of one class that arrived within one slice of time, whenever they end. Their times
 * are summed as integers, so that the order in which they are reported changes no digit.
 */
final class Cohort {
  final long fromNanos;
  long toNanos = Time.NEVER;
  long arrived;
  long completed;
  long cancelled;
  private long wholeSeconds;
  private long spareNanos;
  private Histogram packed = Histogram.EMPTY;
  private Histogram.@Nullable Builder recent;

  Cohort(long fromNanos) {
    this.fromNanos = fromNanos;
  }

  /** Records the end of one of the requests. */
  void ended(long responseNanos, boolean wasCompleted) {
    completed += wasCompleted ? 1 : 0;
    cancelled += wasCompleted ? 0 : 1;
    addTime(responseNanos);
    if (recent == null) {
      recent = new Histogram.Builder();
    }
    recent.add(responseNanos, 1);
  }

  /** Takes over the cohort of the next slice. */
  void absorb(Cohort next) {
    toNanos = next.toNanos;
    arrived += next.arrived;
    completed += next.completed;
    cancelled += next.cancelled;
    wholeSeconds += next.wholeSeconds;
    addTime(next.spareNanos);
    packed = Histogram.sum(List.of(endedTimes(), next.endedTimes()));
  }

  long nanos() {
    return toNanos - fromNanos;
  }

  long unfinished() {
    return arrived - completed - cancelled;
  }

  /** Returns how long each unfinished request has lasted at least. */
  long leastAgeNanos(long nowNanos) {
    return nowNanos - toNanos;
  }

  /** Returns the sum of the requests' times, in which an unfinished one has its least age. */
  double seconds(long nowNanos) {
    return (double) wholeSeconds + Time.seconds(spareNanos) + unfinishedSeconds(nowNanos);
  }

  double unfinishedSeconds(long nowNanos) {
    return (double) unfinished() * Time.seconds(leastAgeNanos(nowNanos));
  }

  /** Returns the times of the requests that have ended, and keeps them in less memory from now. */
  Histogram endedTimes() {
    if (recent != null) {
      recent.add(packed);
      packed = recent.build();
      recent = null;
    }
    return packed;
  }

  /** Adds all the requests' times to a histogram. An unfinished one has its least age. */
  void addTo(Histogram.Builder histogram, long nowNanos) {
    histogram.add(endedTimes());
    if (unfinished() > 0) {
      histogram.add(leastAgeNanos(nowNanos), unfinished());
    }
  }

  private void addTime(long nanos) {
    spareNanos += nanos;
    wholeSeconds += spareNanos / Time.SECOND;
    spareNanos %= Time.SECOND;
  }
}
