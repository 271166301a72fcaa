package snsim.studies.reproduce.judge;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import snsim.experiment.results.Estimate;

/** What measurements say of a statement, from best to worst. */
public enum Verdict {
  HOLDS,
  /** The intervals are too wide to tell, or a figure is missing. */
  INCONCLUSIVE,
  DIFFERS;

  /** Returns the verdict on several statements together. With no statement it is inconclusive. */
  public static Verdict ofAll(Stream<Verdict> parts) {
    return parts.max(Comparator.naturalOrder()).orElse(INCONCLUSIVE);
  }

  /** Judges, by its interval, the statement that a difference is above zero. */
  static Verdict ofPositive(Estimate difference) {
    double mean = difference.mean();
    if (mean == Double.POSITIVE_INFINITY || mean > difference.ci95()) {
      return HOLDS;
    }
    return mean == Double.NEGATIVE_INFINITY || mean <= -difference.ci95() ? DIFFERS : INCONCLUSIVE;
  }

  /**
   * Judges the statement that a figure lies in a range. A mean outside the range decides nothing
   * while its interval reaches into the range.
   */
  static Verdict ofRange(Estimate figure, double low, double high) {
    if (figure.mean() >= low && figure.mean() <= high) {
      return HOLDS;
    }
    boolean reaches = figure.mean() + figure.ci95() >= low && figure.mean() - figure.ci95() <= high;
    return reaches || !figure.exists() ? INCONCLUSIVE : DIFFERS;
  }

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
