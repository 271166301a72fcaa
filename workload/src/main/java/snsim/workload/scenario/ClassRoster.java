package snsim.workload.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.SettingRecords;

/**
 * Keeps each class's index through the shifts of a run. The classes at the start are in
 * alphabetical order, and those that a shift adds follow them. A retired class stays, as
 * {@linkplain WorkloadClass#absent absent}. So no index depends on a later shift, which a live run
 * cannot know.
 */
public final class ClassRoster {
  private ClassRoster() {}

  /** Returns what a shift has made of a scenario, with every earlier class at its index. */
  public static Scenario after(Scenario before, Scenario shifted) {
    return joined(before.classNames(), shifted, absent(before));
  }

  /** Returns a scenario in which the classes that were added later are already there, as absent. */
  public static Scenario withClassesOf(Scenario later, Scenario scenario) {
    return joined(later.classNames(), scenario, absent(later));
  }

  /** Returns a scenario with one more class, absent, of which only these two things are known. */
  public static Scenario withAbsent(
      Scenario scenario, String name, @Nullable Long standAloneNanos) {
    WorkloadClass absent =
        new WorkloadClass(
            Arrivals.NONE, new Priority(0, 0), null, standAloneNanos, null, null, null, List.of());
    return joined(
        scenario.classNames(),
        with(scenario, new TreeMap<>(Map.of(name, absent))),
        scenario.workload());
  }

  /** Returns a scenario without its absent classes. The others' indexes may change. */
  public static Scenario present(Scenario scenario) {
    SortedMap<String, WorkloadClass> classes = new TreeMap<>(scenario.workload());
    return classes.values().removeIf(WorkloadClass::absent) ? with(scenario, classes) : scenario;
  }

  /**
   * Returns a scenario whose open classes have no think time. A class whose terminals a shift has
   * replaced keeps the key, in case they come back.
   */
  public static Scenario withoutIdleThinkTimes(Scenario scenario) {
    SortedMap<String, WorkloadClass> classes = new TreeMap<>(scenario.workload());
    classes.replaceAll(
        (name, each) ->
            each.arrivals().open() && each.arrivals().thinkTimeNanos() > 0
                ? SettingRecords.with(
                    WorkloadClass.class,
                    each,
                    "arrivals",
                    SettingRecords.with(Arrivals.class, each.arrivals(), "thinkTimeNanos", 0L))
                : each);
    return with(scenario, classes);
  }

  private static Map<String, WorkloadClass> absent(Scenario scenario) {
    Map<String, WorkloadClass> classes = new TreeMap<>(scenario.workload());
    classes.replaceAll((name, each) -> each.asAbsent());
    return classes;
  }

  /** Adds the classes that a scenario lacks, and puts those in {@code order} first. */
  private static Scenario joined(
      List<String> order, Scenario scenario, Map<String, WorkloadClass> others) {
    if (order.equals(scenario.classNames())) {
      return scenario;
    }
    Map<String, Integer> indexes = new HashMap<>();
    order.forEach(name -> indexes.put(name, indexes.size()));
    SortedMap<String, WorkloadClass> classes =
        new TreeMap<>(
            Comparator.comparingInt((String name) -> indexes.getOrDefault(name, order.size()))
                .thenComparing(Comparator.naturalOrder()));
    classes.putAll(others);
    classes.putAll(scenario.workload());
    return with(scenario, classes);
  }

  private static Scenario with(Scenario scenario, SortedMap<String, WorkloadClass> classes) {
    return SettingRecords.with(
        Scenario.class, scenario, "workload", Collections.unmodifiableSortedMap(classes));
  }
}
