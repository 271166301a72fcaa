package snsim.workload.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import snsim.workload.hocon.Key;
import snsim.workload.reader.ChangedKeys.Difference;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeGroup;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.Quantity;

/**
 * The changes of the machine that a shift cannot make, although their keys can shift to other
 * values.
 *
 * @param start the scenario at time 0
 */
record MachineLimits(Scenario start) {
  private static final Key MACHINE = Key.of("machine");

  /** Returns the keys whose new values are out of a shift's reach, each with the reason. */
  List<Difference> passedBy(Scenario before, Scenario after) {
    List<Difference> refused = new ArrayList<>();
    Machine first = start.machine();
    Machine machine = after.machine();
    long least = first.network().latencyNanos();
    if (machine.network().latencyNanos() < least
        && !machine.network().equals(before.machine().network())) {
      refused.add(
          new Difference(
              MACHINE.child("network").child("latency"),
              ("it cannot fall below the %s with which the run starts, because nodes are simulated"
                      + " that far ahead of each other; start with the shorter latency, and shift to"
                      + " the longer one at 0s")
                  .formatted(Quantity.TIME.format((double) least))));
    }
    if ((machine.buffer().separateBytes() == null)
        != (before.machine().buffer().separateBytes() == null)) {
      refused.add(
          new Difference(
              MACHINE.child("buffer").child("separate"),
              "a separate buffer can change its size, but it cannot be added or removed, because"
                  + " pages cannot move between it and the memory"));
    }
    before.machine().groups().forEach((name, group) -> checkMove(name, before, after, refused));
    return refused;
  }

  private static void checkMove(
      String name, Scenario before, Scenario after, List<Difference> refused) {
    NodeGroup moved = after.machine().groups().get(name);
    int nodes = before.machine().nodes();
    if (nodes != after.machine().nodes()
        || (moved != null && moved.on(nodes).equals(before.machine().nodesOf(name)))) {
      return;
    }
    Key key = MACHINE.child("groups").child(name);
    if (groupsInUse(before).contains(name) && groupsInUse(after).contains(name)) {
      refused.add(
          new Difference(
              key,
              "data, arrivals or steps are tied to this group's nodes; name a new group instead"));
    } else if (!hasSameParts(before.machine(), after.machine())) {
      refused.add(
          new Difference(
              key,
              "the group's nodes have their own number of CPUs or disks, or their own layout on the"
                  + " disks; name a new group instead"));
    }
  }

  private static TreeSet<String> groupsInUse(Scenario scenario) {
    TreeSet<String> names = new TreeSet<>();
    scenario.database().values().forEach(relation -> names.add(relation.placement().nodes()));
    for (WorkloadClass each : scenario.classes()) {
      names.add(each.arrivals().nodes());
      each.steps().stream().map(Step::across).filter(Objects::nonNull).forEach(names::add);
    }
    return names;
  }

  private static boolean hasSameParts(Machine before, Machine after) {
    return IntStream.concat(
            Arrays.stream(before.distinctNodes()), Arrays.stream(after.distinctNodes()))
        .allMatch(node -> partsOf(before.hardwareOf(node)).equals(partsOf(after.hardwareOf(node))));
  }

  private static List<Object> partsOf(Hardware node) {
    return List.of(
        node.cpu().count(),
        node.disks().count(),
        node.disks().capacityBytes(),
        node.disks().fileOrder());
  }
}
