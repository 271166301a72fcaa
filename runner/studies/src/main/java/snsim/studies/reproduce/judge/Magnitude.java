package snsim.studies.reproduce.judge;

import java.util.List;
import snsim.studies.reproduce.judge.Measure.MeasureUnit;

/**
 * A figure, or one alternative's relative to another's, has a stated size.
 *
 * @param values for a ratio or a gain, the alternative and the one that it is measured against
 */
public record Magnitude(Form form, List<String> values, Bounds bounds) implements StatementRule {
  /** What has the size. */
  public enum Form {
    FIGURE,
    /** The first alternative's figure over the second's. */
    RATIO,
    /** How much less the first is than the second, as a share of the second. */
    GAIN
  }

  /**
   * A stated size. A number has its tolerance, and so has each end of a range. A bound on one side
   * expresses an ordering, and has none.
   *
   * @param low equal to {@code high} for a single number
   */
  public record Bounds(double low, double high) {
    Verdict judge(MeasuredValue value, MeasureUnit unit) {
      return Double.isInfinite(low) || Double.isInfinite(high)
          ? value.isBetween(low, high)
          : value.isBetween(low - slack(low, unit), high + slack(high, unit));
    }

    private static double slack(double stated, MeasureUnit unit) {
      return unit == MeasureUnit.UTILIZATION ? UTILIZATION_TOLERANCE : TOLERANCE * Math.abs(stated);
    }

    String write(MeasureUnit unit) {
      if (low == high) {
        return unit.write(low);
      } else if (Double.isInfinite(low)) {
        return "under " + unit.write(high);
      }
      return Double.isInfinite(high)
          ? "over " + unit.write(low)
          : unit.write(low) + " to " + unit.write(high);
    }
  }

  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    if (form == Form.FIGURE) {
      return judge("", measure.of(group.members().get(0)), measure.unit(), "");
    }
    List<Observation> pair = group.select(values);
    MeasuredValue ratio = measure.of(pair.get(0)).over(measure.of(pair.get(1)));
    String figures = " (" + group.write(pair, measure) + ")";
    return form == Form.RATIO
        ? judge(String.join(" over ", values) + ": ", ratio, MeasureUnit.NUMBER, figures)
        : judge(
            String.join(" below ", values) + " by ",
            new MeasuredValue(1 - ratio.mean(), ratio.halfWidth()),
            MeasureUnit.FRACTION,
            figures);
  }

  private Judgement judge(String what, MeasuredValue value, MeasureUnit unit, String figures) {
    return new Judgement(
        what + bounds.write(unit), unit.write(value.mean()) + figures, bounds.judge(value, unit));
  }
}
