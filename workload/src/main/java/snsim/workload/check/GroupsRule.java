package snsim.workload.check;

import java.util.Map;
import snsim.workload.hocon.Key;
import snsim.workload.input.Names;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeGroup;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/** Every group has nodes, all on the machine, and every node has memory to work in. */
final class GroupsRule implements ScenarioRule {
  private static final int MOST_GROUPS = 100;

  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    Machine machine = scenario.machine();
    checkMemory(machine.memoryBytes(), machine, Key.of("machine", "memory"), violations);
    if (machine.groups().size() > MOST_GROUPS) {
      violations.add(Key.of("machine", "groups"), "more groups than the limit of " + MOST_GROUPS);
    }
    for (Map.Entry<String, NodeGroup> entry : machine.groups().entrySet()) {
      Key key = Key.of("machine", "groups", entry.getKey());
      NodeGroup group = entry.getValue();
      NodeRange range = group.on(machine.nodes());
      if (Names.fold(entry.getKey()).equals(Machine.ALL)) {
        violations.add(key, "the name \"all\" is kept for the whole machine");
      } else if (range.to() > machine.nodes()) {
        violations.add(
            key.child("to"),
            "expected at most the machine's %s nodes, found %s"
                .formatted(machine.nodes(), range.to()));
      } else if (range.size() <= 0) {
        violations.add(
            key,
            "on %s nodes the group is empty: it goes from node %s up to, but not including, node %s"
                .formatted(machine.nodes(), range.from(), range.to()));
      }
      if (group.memoryBytes() != machine.memoryBytes()) {
        checkMemory(group.memoryBytes(), machine, key.child("memory"), violations);
      }
    }
  }

  private static void checkMemory(long bytes, Machine machine, Key key, RuleViolations violations) {
    if (bytes < 2L * machine.pageSizeBytes()) {
      violations.add(
          key,
          "expected at least two pages of %s, found %s"
              .formatted(
                  Quantity.SIZE.format(machine.pageSizeBytes()),
                  Quantity.SIZE.format((double) bytes)));
    }
  }
}
