package snsim.workload.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import snsim.workload.setting.ScenarioKey;

/** Everything that determines a run, at one point of a sweep and between two shifts. */
public record Scenario(
    @ScenarioKey(
            value = "A title for the results.",
            byDefault = "\"Untitled\"",
            fixed = "it is the title of the whole run")
        String name,
    @ScenarioKey(
            value = "The seed of every random stream.",
            byDefault = "1",
            min = Long.MIN_VALUE,
            fixed = "the random streams are seeded once, when the run starts")
        long seed,
    @ScenarioKey(
            value = "How long and how often to simulate.",
            fixed =
                "it says how the whole run is carried out and measured; `snsim stop` ends a served run early")
        RunSettings run,
    @ScenarioKey("The processing elements and their network.") Machine machine,
    @ScenarioKey(value = "What each operation costs, in instructions.", shiftable = true)
        Costs costs,
    @ScenarioKey(
            value = "The relations, by name.",
            fixed =
                "the relations are laid out on the disks when the run starts; declare each from the start, and shift the classes that use it")
        SortedMap<String, Relation> database,
    @ScenarioKey(value = "The workload classes, by name.", shiftable = true)
        SortedMap<String, WorkloadClass> workload,
    @ScenarioKey("The control node and its policies.") ControlSettings control) {

  /**
   * Returns the names of the classes. A class's index is its place in this list, which never
   * changes during a run: see {@link ClassRoster}.
   */
  public List<String> classNames() {
    return List.copyOf(workload.keySet());
  }

  /** Returns a new list of the classes in index order. */
  public List<WorkloadClass> classes() {
    return List.copyOf(workload.values());
  }

  /** Returns the class with the given name. */
  public WorkloadClass workloadClass(String className) {
    return requireNonNull(workload.get(className), className);
  }

  /** Returns the relation, or family of relations, with the given name. */
  public Relation relation(String relationName) {
    return requireNonNull(database.get(relationName), relationName);
  }

  /** Returns the longest period with which a class's load repeats; 0 if none does. */
  public long cycleNanos() {
    long longest = 0;
    for (WorkloadClass each : workload.values()) {
      Cycle cycle = each.arrivals().cycle();
      if (cycle != null && each.arrivals().rateAtEachNode(machine) > 0) {
        longest = Math.max(longest, cycle.periodNanos());
      }
    }
    return longest;
  }

  /** Whether every class is given as service times, so that the control node has nothing to do. */
  public boolean onlySteps() {
    return workload.values().stream().noneMatch(each -> each.steps().isEmpty());
  }
}
