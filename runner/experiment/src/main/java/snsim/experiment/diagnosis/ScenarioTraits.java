package snsim.experiment.diagnosis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snsim.node.meter.Awaited;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * What the analysis needs to know of a scenario, as plain data.
 *
 * @param unusual for the CPUs, the disks and the memory, the nodes that are unlike the others: with
 *     other CPUs or disks than most have, or with less memory
 * @param logOnDisks whether the log is written to the node's disks, and not to a device of its own
 */
public record ScenarioTraits(
    List<ClassTraits> classes, Map<Awaited, List<Integer>> unusual, boolean logOnDisks) {
  /**
   * One workload class.
   *
   * @param terminals 0 for open arrivals
   */
  public record ClassTraits(String name, boolean query, boolean transaction, int terminals) {}

  /** Describes the scenarios that were in force one after another; at least one. */
  public static ScenarioTraits of(List<Scenario> scenarios) {
    Map<String, ClassTraits> classes = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      for (String name : scenario.classNames()) {
        WorkloadClass each = scenario.workloadClass(name);
        int terminals = Objects.requireNonNullElse(each.arrivals().terminals(), 0);
        classes.merge(
            name,
            new ClassTraits(name, each.query() != null, each.transaction() != null, terminals),
            (earlier, later) -> later.terminals() < earlier.terminals() ? earlier : later);
      }
    }
    List<List<Hardware>> machines =
        scenarios.stream()
            .map(Scenario::machine)
            .distinct()
            .map(each -> IntStream.range(0, each.nodes()).mapToObj(each::hardwareOf).toList())
            .toList();
    Map<Awaited, List<Integer>> unusual = new EnumMap<>(Awaited.class);
    unusual.put(Awaited.CPU, inAny(machines, nodes -> unlikeMost(nodes, Hardware::cpu)));
    unusual.put(Awaited.DISK, inAny(machines, nodes -> unlikeMost(nodes, Hardware::disks)));
    unusual.put(Awaited.MEMORY, inAny(machines, ScenarioTraits::withLessMemory));
    boolean logOnDisks = scenarios.get(0).machine().log().writeTimeNanos() == null;
    return new ScenarioTraits(List.copyOf(classes.values()), unusual, logOnDisks);
  }

  boolean differs(Awaited what, int node) {
    return Collections.binarySearch(unusual.getOrDefault(what, List.of()), node) >= 0;
  }

  private static List<Integer> inAny(
      List<List<Hardware>> machines, Function<List<Hardware>, IntStream> chosen) {
    return machines.stream().flatMapToInt(chosen).distinct().sorted().boxed().toList();
  }

  private static IntStream unlikeMost(List<Hardware> nodes, Function<Hardware, Object> part) {
    Map<Object, Long> counts =
        nodes.stream().collect(Collectors.groupingBy(part, Collectors.counting()));
    return IntStream.range(0, nodes.size())
        .filter(node -> 2 * counts.getOrDefault(part.apply(nodes.get(node)), 0L) <= nodes.size());
  }

  private static IntStream withLessMemory(List<Hardware> nodes) {
    int usual = nodes.stream().mapToInt(Hardware::frames).sorted().toArray()[nodes.size() / 2];
    return IntStream.range(0, nodes.size()).filter(node -> nodes.get(node).frames() < usual);
  }
}
