package snsim.experiment;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.experiment.run.RunResult;
import snsim.kernel.Time;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;

/**
 * Derives the scenarios that measure each class of a point alone: one request at a time, admitted
 * at once, with all the memory that is there.
 */
record StandAloneScenarios(SweepPoint point) {
  /** This admission policy steers by each class's slowdown, so it needs the times as well. */
  private static final String ADAPTIVE = "adaptive";

  /** Returns the classes whose stand-alone time is needed and not given. */
  List<String> classesToMeasure() {
    if (!neededFromTheStart() && firstShiftInNeed().isEmpty()) {
      return List.of();
    }
    return point.scenario().classNames().stream().filter(name -> givenNanos(name) == null).toList();
  }

  /** Returns the time that the point gives a class when the times are first needed. */
  @Nullable Long givenNanos(String className) {
    Scenario scenario = firstShiftInNeed().map(Shift::scenario).orElse(point.scenario());
    return scenario.workloadClass(className).standAloneTimeNanos();
  }

  /** Returns the time that a class's own run measured, unless none of its requests completed. */
  @Nullable Long measuredNanos(String className, RunResult run) {
    int index = point.scenario().classNames().indexOf(className);
    double seconds = run.measured().total().meanResponseSeconds(index);
    return seconds > 0 ? Math.max(1, Time.ofSeconds(seconds)) : null;
  }

  /** Returns the text of the scenario in which one class runs alone. */
  String textFor(String className) {
    List<String> sets =
        new ArrayList<>(
            List.of(
                "name=null",
                "shifts=null",
                "run.stop-at=null",
                "run.fairness=false",
                "run.replications=1",
                "control.admission-policy=fcfs",
                "control.settings.adaptive=null",
                "control.memory-policy=available"));
    for (String name : point.scenario().classNames()) {
      String arrivals = ConfigUtil.joinPath("workload", name, "arrivals");
      ConfigObject given = ConfigFactory.parseString(point.text()).getObject(arrivals);
      given.keySet().stream()
          .filter(key -> !List.of("nodes", "terminals", "think-time").contains(key))
          .forEach(key -> sets.add(arrivals + "." + key + "=null"));
      sets.add(arrivals + ".terminals=" + (name.equals(className) ? 1 : 0));
      sets.add(arrivals + ".think-time=" + (name.equals(className) ? "0s" : "1s"));
    }
    return with(sets).text();
  }

  /**
   * Returns the point with the measured times filled in. They come with the shift that needs them
   * and no earlier, because a live shift cannot reach back and must replay as a scripted one.
   */
  SweepPoint withTimes(Map<String, Long> nanos) {
    if (nanos.isEmpty()) {
      return point;
    }
    List<String> sets = new ArrayList<>();
    nanos.forEach(
        (name, time) ->
            sets.add(
                ConfigUtil.joinPath("workload", name, "stand-alone-time") + "=" + time + "ns"));
    return firstShiftInNeed()
        .map(shift -> withShift(shift.atNanos(), sets))
        .orElseGet(() -> with(sets));
  }

  private boolean neededFromTheStart() {
    return point.scenario().run().fairness() || isAdaptive(point.scenario());
  }

  private Optional<Shift> firstShiftInNeed() {
    return neededFromTheStart()
        ? Optional.empty()
        : point.shifts().stream().filter(shift -> isAdaptive(shift.scenario())).findFirst();
  }

  private static boolean isAdaptive(Scenario scenario) {
    return scenario.control().admissionPolicy().equals(ADAPTIVE);
  }

  private SweepPoint withShift(long atNanos, List<String> sets) {
    return new ScenarioReader().withShift(read(List.of()), atNanos, sets).points().get(0);
  }

  private SweepPoint with(List<String> sets) {
    return read(sets).points().get(0);
  }

  private Study read(List<String> sets) {
    return new ScenarioReader().readText(point.text(), "the stand-alone scenario", sets);
  }
}
