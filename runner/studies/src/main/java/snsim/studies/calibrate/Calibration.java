package snsim.studies.calibrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import snsim.experiment.results.CountText;
import snsim.experiment.run.RunExecutor;
import snsim.studies.calibrate.Trials.Trial;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.HoconSource;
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

  private final Function<List<String>, Study> reader;
  private final Study given;
  private final List<FreeSetting> free = new ArrayList<>();
  private final long measurements;

  /**
   * Checks what is asked, before anything runs.
   *
   * @param reader reads the study with further {@code KEY=VALUE} overrides
   */
  public Calibration(Function<List<String>, Study> reader, List<FreeSetting> settings) {
    this.reader = reader;
    given = reader.apply(List.of());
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
    Trials trials = new Trials(reader, given.traces(), executor, watcher);
    if (free.isEmpty()) {
      Trial only = trials.with(List.of());
      return new Fit(List.of(), only.residuals(), only.warnings());
    }
    BoundedFit fit =
        new BoundedFit(
            positions ->
                trials.with(sets(positions)).residuals().stream()
                    .mapToDouble(Residual::logRatio)
                    .toArray(),
            start(),
            free.stream().mapToDouble(FreeSetting::leastStep).toArray());
    boolean converged = fit.search();
    Trial best = trials.with(sets(fit.best()));
    List<String> warnings = new ArrayList<>(best.warnings());
    if (!converged) {
      warnings.add("the search did not settle; start it again from these values");
    }
    warnings.addAll(doubts(fit));
    List<String> lines = sets(fit.best()).stream().map(set -> set.replace("=", " = ")).toList();
    return new Fit(lines, best.residuals(), warnings);
  }

  private List<String> doubts(BoundedFit fit) {
    List<String> doubts = new ArrayList<>();
    if (free.size() > measurements) {
      doubts.add(
          "%s were fitted to %s, so other values fit as well"
              .formatted(
                  CountText.of(free.size(), "setting"), CountText.of(measurements, "measurement")));
    }
    double[] best = fit.best();
    for (int i = 0; i < best.length; i++) {
      if (!fit.hasEffect(i)) {
        doubts.add(free.get(i).key() + " changed no simulated time, so it is not fitted");
      } else if (Math.min(best[i], 1 - best[i]) < NEAR_THE_END) {
        doubts.add(free.get(i).key() + " is at an end of its range; a wider one may fit better");
      }
    }
    return doubts;
  }

  private List<String> sets(double[] positions) {
    return IntStream.range(0, positions.length)
        .mapToObj(i -> free.get(i).setTo(positions[i]))
        .toList();
  }

  /** Starts from the scenario's own values, or where one is out of range from the middle. */
  private double[] start() {
    HoconValue scenario =
        HoconParser.parse(
            HoconSource.ofText(given.points().get(0).text(), "scenario"), warning -> {});
    return free.stream()
        .map(
            setting ->
                scenario.at(Key.parse(setting.key())) instanceof HoconValue.Scalar own
                    ? setting.positionOf(own.text())
                    : Optional.<Double>empty())
        .mapToDouble(position -> position.orElse(MIDDLE))
        .toArray();
  }

  /** Has the reader try both ends of the range, and whether the key takes a fraction. */
  private FreeSetting checked(FreeSetting setting) {
    Key key = Key.parse(setting.key()).folded();
    if (given.points().get(0).parameters().keySet().stream()
        .anyMatch(swept -> Key.parse(swept).folded().equals(key))) {
      throw new BadInputException("--fit " + setting.key() + ": a swept key cannot be fitted");
    }
    read(setting, setting.setTo(0));
    read(setting, setting.setTo(1));
    if (setting.quantity() != Quantity.NUMBER || setting.high() - setting.low() < 1) {
      return setting;
    }
    try {
      read(
          setting,
          setting.key() + "=" + Quantity.NUMBER.format(Math.floor(setting.high()) - MIDDLE));
      return setting;
    } catch (BadInputException notWhole) {
      return setting.inWholeNumbers();
    }
  }

  private Study read(FreeSetting setting, String set) {
    try {
      return reader.apply(List.of(set));
    } catch (BadInputException e) {
      InputPosition place = InputPosition.of("--fit " + setting.key());
      throw new BadInputException(
          e.problems().stream()
              .map(each -> new Problem(place, each.key(), each.message()))
              .toList());
    }
  }
}
