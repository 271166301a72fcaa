package snsim.studies.calibrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import snsim.experiment.results.CountText;
import snsim.experiment.run.RunExecutor;
import snsim.studies.calibrate.Trials.Trial;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;
import snsim.workload.reader.Study;
import snsim.workload.setting.Quantity;

/**
 * Fits a few settings so that a study's mean response times come close to the measured ones. Every
 * trial uses the scenario's seed, so trials differ by their settings and hardly by chance.
 */
public final class Calibration {
  private static final double MIDDLE = 0.5;
  private static final double NEAR_THE_END = 0.01;

  private final Study given;
  private final List<FreeSetting> free = new ArrayList<>();
  private final long measurements;

  /** Checks that the study has measurements and that the settings can be fitted. */
  public Calibration(Study given, List<FreeSetting> settings) {
    this.given = given;
    measurements = given.points().stream().mapToLong(Trials::measurements).sum();
    if (measurements == 0) {
      throw new BadInputException(
          "the scenario has nothing to fit to; give a class its measured-time, as in"
              + " workload.NAME.measured-time = 8.2s");
    }
    Set<Key> keys = new HashSet<>();
    for (FreeSetting setting : settings) {
      if (!keys.add(Key.parse(setting.key()).folded())) {
        throw new BadInputException("--fit " + setting.key() + ": the key is given twice");
      }
      free.add(checked(setting));
    }
  }

  /** Searches for the best values; with no setting to fit, only compares. */
  public Fit run(RunExecutor executor, TrialWatcher watcher) {
    Trials trials = new Trials(given, executor, watcher);
    if (free.isEmpty()) {
      Trial only = trials.with(Map.of());
      return new Fit(List.of(), only.residuals(), only.warnings());
    }
    BoundedFit fit =
        new BoundedFit(
            positions ->
                trials.with(valuesAt(positions)).residuals().stream()
                    .mapToDouble(Residual::logRatio)
                    .toArray(),
            start(),
            free.stream().mapToDouble(FreeSetting::leastStep).toArray());
    boolean converged = fit.search();
    Trial best = trials.with(valuesAt(fit.best()));
    List<String> warnings = new ArrayList<>(best.warnings());
    if (!converged) {
      warnings.add("the search did not settle; start it again from these values");
    }
    warnings.addAll(warningsAbout(fit));
    List<String> lines = new ArrayList<>();
    valuesAt(fit.best()).forEach((key, value) -> lines.add(key + " = " + value));
    return new Fit(lines, best.residuals(), warnings);
  }

  private List<String> warningsAbout(BoundedFit fit) {
    List<String> warnings = new ArrayList<>();
    if (free.size() > measurements) {
      warnings.add(
          "%s were fitted to %s, so other values fit as well"
              .formatted(
                  CountText.of(free.size(), "setting"), CountText.of(measurements, "measurement")));
    }
    double[] best = fit.best();
    for (int i = 0; i < best.length; i++) {
      if (!fit.hasEffect(i)) {
        warnings.add(free.get(i).key() + " changed no simulated time, so it is not fitted");
      } else if (Math.min(best[i], 1 - best[i]) < NEAR_THE_END) {
        warnings.add(free.get(i).key() + " is at an end of its range; a wider one may fit better");
      }
    }
    return warnings;
  }

  private Map<String, String> valuesAt(double[] positions) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < positions.length; i++) {
      values.put(free.get(i).key(), free.get(i).valueAt(positions[i]));
    }
    return values;
  }

  /** Returns where each setting starts: at the scenario's value if in range, or else midway. */
  private double[] start() {
    // Building the point fills in the defaults of the keys that it leaves out.
    HoconValue scenario = given.points().get(0).draft().build().draft().keys();
    return free.stream()
        .map(
            setting ->
                scenario.at(Key.parse(setting.key())) instanceof HoconValue.Scalar own
                    ? setting.positionOf(own.text())
                    : Optional.<Double>empty())
        .mapToDouble(position -> position.orElse(MIDDLE))
        .toArray();
  }

  /** Checks both ends of the range, and finds out whether the key takes only whole numbers. */
  private FreeSetting checked(FreeSetting setting) {
    Key key = Key.parse(setting.key()).folded();
    if (given.points().get(0).parameters().keySet().stream()
        .anyMatch(swept -> Key.parse(swept).folded().equals(key))) {
      throw new BadInputException("--fit " + setting.key() + ": a swept key cannot be fitted");
    }
    tryValue(setting, setting.valueAt(0));
    tryValue(setting, setting.valueAt(1));
    if (setting.quantity() != Quantity.NUMBER || setting.high() - setting.low() < 1) {
      return setting;
    }
    try {
      tryValue(setting, Quantity.NUMBER.format(Math.floor(setting.high()) - MIDDLE));
      return setting;
    } catch (BadInputException notWhole) {
      return setting.inWholeNumbers();
    }
  }

  private void tryValue(FreeSetting setting, String value) {
    try {
      Trials.derive(given, Map.of(setting.key(), value));
    } catch (BadInputException e) {
      InputPosition place = InputPosition.of("--fit " + setting.key());
      throw new BadInputException(
          e.problems().stream()
              .map(each -> new Problem(place, each.key(), each.message()))
              .toList());
    }
  }
}
