package snsim.studies.reproduce.judge;

import java.util.Collections;
import java.util.Comparator;
import snsim.experiment.results.Figure.FigureUnit;

/**
 * The figure is lowest at a given value of a swept number, which must be one of the points.
 *
 * @param flatBottom whether it is enough that the figure there is within 5% of the lowest
 */
public record Optimum(String published, boolean flatBottom) implements StatementRule {
  private static final double FLAT = 0.05;

  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    Observation stated = group.select(published);
    Observation best =
        Collections.min(group.members(), Comparator.comparingDouble(at -> measure.of(at).mean()));
    double place = best.coordinates().number(group.by()) / stated.coordinates().number(group.by());
    double excess = measure.of(stated).over(measure.of(best)).mean() - 1;
    Verdict verdict = Verdict.HOLDS;
    if (Double.isNaN(excess)) {
      verdict = Verdict.INCONCLUSIVE;
    } else if (Math.abs(place - 1) > TOLERANCE && !(flatBottom && excess <= FLAT)) {
      boolean worse = measure.exceeds(stated, best) == Verdict.HOLDS;
      verdict = worse ? Verdict.DIFFERS : Verdict.INCONCLUSIVE;
    }
    String measured = "lowest at " + group.nameOf(best) + " (" + measure.write(best) + ")";
    if (best.index() != stated.index()) {
      measured += ", " + Measure.write(excess, FigureUnit.FRACTION) + " more at " + published;
    }
    return new Judgement("lowest at " + published, measured, verdict);
  }
}
