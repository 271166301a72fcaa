package snsim.runner.experiment;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import snsim.workload.reader.Point;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.scenario.Scenario;

/**
 * Derives the scenarios that measure each class of a point alone: one request at a time, admitted
 * at once, with all the memory that is there.
 */
record StandAlone(Point point) {
  /** This admission policy steers by each class's slowdown, so it needs the times as well. */
  private static final String ADAPTIVE = "adaptive";

  /**
   * Returns the classes whose stand-alone time is needed and not given. Shifts do not count: a live
   * one comes too late for a measurement, and must replay as the scripted one does.
   */
  List<String> classesToMeasure() {
    Scenario scenario = point.scenario();
    if (!scenario.run().fairness() && !scenario.control().admissionPolicy().equals(ADAPTIVE)) {
      return List.of();
    }
    return scenario.classNames().stream()
        .filter(name -> scenario.workloadClass(name).standAloneTimeNanos() == null)
        .toList();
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

  /** Returns the point with the measured times filled in. */
  Point withTimes(Map<String, Long> nanos) {
    if (nanos.isEmpty()) {
      return point;
    }
    List<String> sets = new ArrayList<>();
    nanos.forEach(
        (name, time) ->
            sets.add(
                ConfigUtil.joinPath("workload", name, "stand-alone-time") + "=" + time + "ns"));
    return with(sets);
  }

  private Point with(List<String> sets) {
    return new ScenarioReader()
        .readText(point.text(), "the stand-alone scenario", sets)
        .points()
        .get(0);
  }
}
