package snsim.workload.scenario;

import snsim.workload.setting.NodeBound;
import snsim.workload.setting.ScenarioKey;

/** A named range of nodes. Its hardware is the machine's, but for the keys that it gives. */
public record NodeGroup(
    @ScenarioKey(
            value = "The first node: a number from 0, or a share of the machine.",
            byDefault = "0%")
        NodeBound from,
    @ScenarioKey(
            value = "The first node after the group: a number, or a share of the machine.",
            byDefault = "100%")
        NodeBound to,
    @ScenarioKey(
            value = "The memory of each of these nodes.",
            inherited = true,
            positive = true,
            shiftable = true)
        long memoryBytes,
    @ScenarioKey(
            value = "The processors of each of these nodes.",
            inherited = true,
            shiftable = true)
        CpuSettings cpu,
    @ScenarioKey(value = "The disks of each of these nodes.", inherited = true, shiftable = true)
        DiskSettings disks) {

  /** Returns the group's nodes on a machine of the given size. */
  public NodeRange on(int nodes) {
    return new NodeRange(from.on(nodes), to.on(nodes));
  }
}
