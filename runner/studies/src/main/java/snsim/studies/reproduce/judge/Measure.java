package snsim.studies.reproduce.judge;

import java.util.function.BiFunction;
import java.util.function.Function;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure.FigureUnit;

/**
 * A figure that can be read from an observation.
 *
 * @param label what it is, in words
 * @param difference the first observation's figure less the second's, paired where possible
 */
public record Measure(
    String label,
    FigureUnit unit,
    Function<Observation, Estimate> reader,
    BiFunction<Observation, Observation, Estimate> difference) {

  /** Takes the two figures of a difference as independent, so its interval may be too wide. */
  Measure(String label, FigureUnit unit, Function<Observation, Estimate> reader) {
    this(label, unit, reader, (a, b) -> reader.apply(a).minus(reader.apply(b)));
  }

  /** Reads the figure. */
  public Estimate of(Observation observation) {
    return reader.apply(observation);
  }

  /** Judges the statement that the first observation's figure is above the second's. */
  Verdict exceeds(Observation higher, Observation lower) {
    return Verdict.ofPositive(difference.apply(higher, lower));
  }

  String write(Observation observation) {
    return write(of(observation).mean(), unit);
  }

  /** Writes a figure for people. The response time of a saturated system is infinite. */
  static String write(double value, FigureUnit unit) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "no answer" : "saturated";
    }
    return FigureText.of(Estimate.of(value), unit);
  }
}
