package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.kernel.Time;
import snsim.kernel.engine.HeldMessages;
import snsim.workload.setting.Quantity;

/**
 * What {@code run.window} did to one point. No interval covers this error, since it is no chance.
 *
 * @param windowNanos null if the point's runs were exact
 * @param held summed over the replications
 */
record WindowEffects(@Nullable Long windowNanos, HeldMessages held) {
  /** Returns the measured period with the window's figures added. */
  Period addTo(Period period) {
    if (windowNanos == null) {
      return period;
    }
    double longest = held.held() == 0 ? Double.NaN : Time.seconds(held.longestNanos());
    Map<Figure, Estimate> figures = new EnumMap<>(period.figures());
    figures.put(Figure.WINDOW_MESSAGES, Estimate.of((double) held.sent()));
    figures.put(Figure.WINDOW_DELAYED, Estimate.of((double) held.held()));
    figures.put(
        Figure.WINDOW_MEAN_DELAY,
        Estimate.of(Time.seconds(held.addedNanos() / (double) held.held())));
    figures.put(Figure.WINDOW_LONGEST_DELAY, Estimate.of(longest));
    return new Period(
        period.fromSeconds(), period.toSeconds(), period.classes(), figures, period.diagnosis());
  }

  /** Warns of each class that the window slowed, in the measured period or else in one phase. */
  List<String> warnings(Period measured, List<Period> phases) {
    List<String> warnings = new ArrayList<>();
    for (int each = 0; each < measured.classes().size(); each++) {
      int index = each;
      if (measured.classes().get(index).slowedByWindow()) {
        warnings.add(warning(measured, index, ""));
      } else {
        phases.stream()
            .filter(phase -> phase.classes().get(index).slowedByWindow())
            .max(Comparator.comparingDouble(phase -> share(phase, index)))
            .ifPresent(phase -> warnings.add(warning(phase, index, during(phase))));
      }
    }
    return warnings;
  }

  private String warning(Period period, int index, String when) {
    return ("%s: run.window = %s delays its messages, which accounts for roughly %s%% of its response time%s."
            + " The true error can be twice that, and the intervals do not cover it. Shorten run.window, or leave it out.")
        .formatted(
            period.classes().get(index).name(),
            Quantity.TIME.format((double) requireNonNull(windowNanos)),
            DecimalText.of(100 * share(period, index), 2),
            when);
  }

  private static String during(Period phase) {
    return " in the phase from %s s to %s s"
        .formatted(DecimalText.of(phase.fromSeconds()), DecimalText.of(phase.toSeconds()));
  }

  private static double share(Period period, int index) {
    return period.classes().get(index).mean(Figure.WINDOW_SHARE);
  }
}
