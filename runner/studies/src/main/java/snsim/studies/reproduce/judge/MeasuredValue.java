package snsim.studies.reproduce.judge;

import snsim.experiment.results.Estimate;

/**
 * A measured figure.
 *
 * @param mean NaN if there is none, and infinite for the response time of a saturated system
 * @param halfWidth of its 95% interval; NaN if unknown
 */
public record MeasuredValue(double mean, double halfWidth) {
  static final MeasuredValue NONE = new MeasuredValue(Double.NaN, Double.NaN);
  static final MeasuredValue SATURATED = new MeasuredValue(Double.POSITIVE_INFINITY, 0);

  static MeasuredValue of(Estimate estimate) {
    Double mean = estimate.mean();

    return mean == null ? NONE : new MeasuredValue(mean, Estimate.orNaN(estimate.ci95()));
  }

  /** Subtracts a figure that is taken to be independent, which errs on the wide side. */
  MeasuredValue minus(MeasuredValue other) {
    return new MeasuredValue(mean - other.mean, StrictMath.hypot(halfWidth, other.halfWidth));
  }

  /** Divides by a figure that is taken to be independent. */
  MeasuredValue over(MeasuredValue other) {
    double ratio = mean / other.mean;
    double spread = StrictMath.hypot(halfWidth, ratio * other.halfWidth) / other.mean;
    return new MeasuredValue(ratio, Double.isFinite(ratio) ? spread : 0);
  }

  /** Judges, by the interval, the statement that this difference is above zero. */
  Verdict isPositive() {
    if (mean == Double.POSITIVE_INFINITY || mean > halfWidth) {
      return Verdict.HOLDS;
    }
    boolean contrary = mean == Double.NEGATIVE_INFINITY || mean <= -halfWidth;
    return contrary ? Verdict.DIFFERS : Verdict.INCONCLUSIVE;
  }

  /** Judges the statement that the figure lies in a range. An interval that reaches it is open. */
  Verdict isBetween(double low, double high) {
    if (mean >= low && mean <= high) {
      return Verdict.HOLDS;
    }
    boolean reaches = mean + halfWidth >= low && mean - halfWidth <= high;
    return reaches || Double.isNaN(mean) ? Verdict.INCONCLUSIVE : Verdict.DIFFERS;
  }
}
