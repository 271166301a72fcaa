package snsim.workload.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;
import snsim.workload.setting.SettingRecords;

/** The processing elements and their network. Use {@link #hardwareOf} for one node's hardware. */
public record Machine(
    @ScenarioKey(
            value = "The number of processing elements.",
            byDefault = "1",
            min = 1,
            max = 16_384,
            fixed = "the data is laid out over the nodes when the run starts, and is never moved")
        int nodes,
    @ScenarioKey(
            value = "Each node's memory for the buffer and for working space.",
            byDefault = "400KiB",
            positive = true,
            shiftable = true)
        long memoryBytes,
    @ScenarioKey(
            value = "The size of a page, on disk and in memory.",
            byDefault = "8KiB",
            min = 64,
            max = 1 << 30,
            fixed = "the relations and their indexes are cut into pages when the run starts")
        int pageSizeBytes,
    @ScenarioKey(
            value =
                "The most pages, or packets, of sequential work that are simulated as one. The cost is the same as one by one, so a larger extent only trades detail for speed.",
            byDefault = "1",
            min = 1,
            max = 65_536,
            fixed =
                "it sets the detail of the whole simulation, and the temporary space is divided by it when the run starts")
        int extentPages,
    @ScenarioKey(
            value =
                "The most requests that a node runs at once; others wait in its input queue. No limit if left out.",
            min = 1,
            shiftable = true)
        @Nullable Integer multiprogrammingLevel,
    @ScenarioKey(value = "Each node's processors.", shiftable = true) CpuSettings cpu,
    @ScenarioKey(value = "Each node's disks.", shiftable = true) DiskSettings disks,
    @ScenarioKey(value = "Each node's buffer manager.", shiftable = true) BufferSettings buffer,
    @ScenarioKey("Each node's lock manager.") LockSettings locks,
    @ScenarioKey(value = "Each node's log.", shiftable = true) LogSettings log,
    @ScenarioKey(value = "The interconnect.", shiftable = true) NetworkSettings network,
    @ScenarioKey(
            value = "Named ranges of nodes, which may overlap and may have hardware of their own.",
            shiftable = true)
        SortedMap<String, NodeGroup> groups) {

  /** The name of the group that every machine has. */
  public static final String ALL = "all";

  /** Returns the nodes of a group, or of the whole machine for {@link #ALL}. */
  public NodeRange nodesOf(String group) {
    return group.equals(ALL)
        ? new NodeRange(0, nodes)
        : requireNonNull(groups.get(group), group).on(nodes);
  }

  /** Returns the hardware of a node that no group changes. */
  public Hardware usualHardware() {
    return new Hardware(memoryBytes, pageSizeBytes, cpu, disks);
  }

  /**
   * Returns a node's hardware. It is the machine's, except for the keys that the node's groups
   * change. Where two groups change one key, the smaller group wins.
   */
  public Hardware hardwareOf(int node) {
    // Each step of a ramp asks this several times for every node, so it does without streams.
    List<NodeGroup> widestFirst = new ArrayList<>(groups.values());
    widestFirst.removeIf(group -> !group.on(nodes).contains(node));
    widestFirst.sort(Comparator.comparingInt(group -> -group.on(nodes).size()));
    long ownMemory = memoryBytes;
    CpuSettings ownCpu = cpu;
    DiskSettings ownDisks = disks;
    for (NodeGroup group : widestFirst) {
      ownMemory = group.memoryBytes() == memoryBytes ? ownMemory : group.memoryBytes();
      ownCpu = SettingRecords.overlay(CpuSettings.class, ownCpu, cpu, group.cpu());
      ownDisks = SettingRecords.overlay(DiskSettings.class, ownDisks, disks, group.disks());
    }
    return new Hardware(ownMemory, pageSizeBytes, ownCpu, ownDisks);
  }

  /** Returns the first node of each range within which all nodes belong to the same groups. */
  public int[] distinctNodes() {
    IntStream edges =
        groups.values().stream()
            .map(group -> group.on(nodes))
            .flatMapToInt(range -> IntStream.of(range.from(), range.to()));
    return IntStream.concat(IntStream.of(0), edges)
        .filter(node -> node < nodes)
        .distinct()
        .sorted()
        .toArray();
  }
}
