package snsim.studies.reproduce.judge;

import java.util.function.BiFunction;
import java.util.function.Function;
import snsim.api.report.markup.FigureText;

/**
 * A figure that can be read from an observation.
 *
 * @param label what it is, in words
 * @param difference the first observation's figure less the second's, paired where possible
 */
public record Measure(
    String label,
    MeasureUnit unit,
    Function<Observation, MeasuredValue> reader,
    BiFunction<Observation, Observation, MeasuredValue> difference) {

  /** How a figure is written, and which tolerance it has. */
  public enum MeasureUnit {
    SECONDS,
    UTILIZATION,
    FRACTION,
    NUMBER;

    /** Writes a figure for people. */
    public String write(double value) {
      if (!Double.isFinite(value)) {
        return Double.isNaN(value) ? "no answer" : "saturated";
      }
      return switch (this) {
        case SECONDS -> FigureText.seconds(value);
        case UTILIZATION, FRACTION -> FigureText.percent(value);
        case NUMBER -> FigureText.number(value);
      };
    }
  }

  Measure(String label, MeasureUnit unit, Function<Observation, MeasuredValue> reader) {
    this(label, unit, reader, (a, b) -> reader.apply(a).minus(reader.apply(b)));
  }

  /** Reads the figure. */
  public MeasuredValue of(Observation observation) {
    return reader.apply(observation);
  }

  String write(Observation observation) {
    return unit.write(of(observation).mean());
  }
}
