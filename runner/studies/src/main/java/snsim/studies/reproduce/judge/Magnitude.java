package snsim.studies.reproduce.judge;

import java.util.List;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure.FigureUnit;

/**
 * A figure, or one alternative's relative to another's, has a stated size.
 *
 * @param values for a ratio or a gain, the alternative and the one that it is measured against
 */
public record Magnitude(Form form, List<String> values, Bounds bounds) implements StatementRule {
  /** Which quantity the stated size is about. */
  public enum Form {
    FIGURE,
    /** The first alternative's figure over the second's. */
    RATIO,
    /** How much less the first is than the second, as a share of the second. */
    GAIN
  }

  /**
   * A stated size. A single number, and each end of a range, is judged with the tolerance. A bound
   * on one side only, such as "over 80%", is judged without one.
   *
   * @param low equal to {@code high} for a single number
   */
  public record Bounds(double low, double high) {
    Verdict judge(Estimate value, FigureUnit unit) {
      return Double.isInfinite(low) || Double.isInfinite(high)
          ? Verdict.ofRange(value, low, high)
          : Verdict.ofRange(value, low - slack(low, unit), high + slack(high, unit));
    }

    private static double slack(double stated, FigureUnit unit) {
      return unit == FigureUnit.FRACTION_OF_CAPACITY
          ? UTILIZATION_TOLERANCE
          : TOLERANCE * Math.abs(stated);
    }

    String write(FigureUnit unit) {
      if (low == high) {
        return Measure.write(low, unit);
      } else if (Double.isInfinite(low)) {
        return "under " + Measure.write(high, unit);
      }
      return Double.isInfinite(high)
          ? "over " + Measure.write(low, unit)
          : Measure.write(low, unit) + " to " + Measure.write(high, unit);
    }
  }

  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    if (form == Form.FIGURE) {
      return judge("", measure.of(group.members().get(0)), measure.unit(), "");
    }
    List<Observation> pair = group.select(values);
    Estimate ratio = measure.of(pair.get(0)).over(measure.of(pair.get(1)));
    String figures = " (" + group.write(pair, measure) + ")";
    if (form == Form.RATIO) {
      return judge(String.join(" over ", values) + ": ", ratio, FigureUnit.NUMBER, figures);
    }
    Estimate gain = new Estimate(1 - ratio.mean(), ratio.ci95());
    return judge(String.join(" below ", values) + " by ", gain, FigureUnit.FRACTION, figures);
  }

  private Judgement judge(String what, Estimate value, FigureUnit unit, String figures) {
    return new Judgement(
        what + bounds.write(unit),
        Measure.write(value.mean(), unit) + figures,
        bounds.judge(value, unit));
  }
}
