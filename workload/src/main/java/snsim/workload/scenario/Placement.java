package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** The declustering of a relation. */
public record Placement(
    @Setting(
            value = "The group whose nodes may hold it.",
            byDefault = "all",
            names = "machine.groups")
        String nodes,
    @Setting(value = "How many of them do. All if left out.", min = 1) @Nullable Integer degree,
    @Setting(value = "The policy that picks them.", byDefault = "round-robin", policy = "placement")
        String strategy) {

  /** Returns the number of nodes that hold the relation. */
  public int degreeOn(Machine machine) {
    return degree == null ? machine.nodesOf(nodes).size() : degree;
  }
}
