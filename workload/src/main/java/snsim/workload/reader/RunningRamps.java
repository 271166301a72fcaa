package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import snsim.kernel.Time;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeGroup;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * The ramps that are under way as a point's shifts are read in time order. A number is on one ramp
 * at most: a shift that sets it takes it over from wherever it has come to.
 */
final class RunningRamps {
  private static final Key GROUPS = Key.of("machine", "groups");
  private static final Set<String> HARDWARE = Set.of("memory", "cpu", "disks");
  private static final Set<String> LOADS = Set.of("rate", "rate-per-node", "terminals");

  private final Map<Key, Ramp> running = new LinkedHashMap<>();

  /** The keys as given after the latest shift, and what they come to. */
  private HoconObject given;

  private Scenario goal;

  RunningRamps(HoconObject given, Scenario start) {
    this.given = given;
    goal = start;
  }

  /** Returns when the next ramp ends, or never. */
  long nextEndNanos() {
    return running.values().stream().mapToLong(Ramp::toNanos).min().orElse(Time.NEVER);
  }

  /** Ends the ramps that end next, and returns the phase that follows. */
  Shift endNext() {
    long end = nextEndNanos();
    running.values().removeIf(ramp -> ramp.toNanos() == end);
    return new Shift(end, goal, List.of(), all(), false, given);
  }

  /**
   * Takes in a shift, and returns the keys whose ramps begin with it.
   *
   * @param changed the keys in which the scenario after the shift differs from that before
   * @param mistakes is told of a number that has no line to follow
   */
  List<Key> take(
      WrittenShift shift,
      HoconObject givenAfter,
      Scenario after,
      List<Key> changed,
      ProblemCollector mistakes) {
    List<Ramp> begun = List.of();
    if (!running.isEmpty() || shift.overNanos() > 0) {
      Map<Key, Double> goals = KeyNumbers.of(after, Key.ROOT);
      if (shift.overNanos() > 0) {
        Map<Key, Double> present = present(shift.atNanos(), after.machine());
        changed.stream()
            .filter(key -> present.containsKey(key) != goals.containsKey(key))
            .filter(key -> !key.startsWith(GROUPS) || shift.set().at(key) != null)
            .limit(1)
            .forEach(key -> refuse(key, present.containsKey(key), shift, mistakes));
        begun = begin(shift, present, goals);
      }
      running.values().removeIf(ramp -> isTakenOver(ramp, shift, goals));
      begun.forEach(ramp -> running.put(ramp.key(), ramp));
    }
    given = givenAfter;
    goal = after;
    return begun.stream().map(Ramp::key).toList();
  }

  /** Returns the ramps under way. A group follows the machine in the keys that it does not give. */
  List<Ramp> all() {
    List<Ramp> all = new ArrayList<>(running.values());
    for (Ramp ramp : running.values()) {
      List<String> parts = ramp.key().parts();
      if (parts.get(0).equals("machine") && HARDWARE.contains(parts.get(1))) {
        goal.machine().groups().keySet().stream()
            .map(name -> GROUPS.child(name).resolve(new Key(parts.subList(1, parts.size()))))
            .filter(key -> isInherited(key) && !running.containsKey(key))
            .forEach(key -> all.add(ramp.forKey(key)));
      }
    }
    return List.copyOf(all);
  }

  private List<Ramp> begin(WrittenShift shift, Map<Key, Double> present, Map<Key, Double> goals) {
    Map<Key, Double> earlierGoals = KeyNumbers.of(goal, Key.ROOT);
    List<Ramp> begun = new ArrayList<>();
    goals.forEach(
        (key, to) -> {
          boolean set =
              shift.set().at(key) != null
                  || (!isInherited(key) && !to.equals(earlierGoals.get(key)));
          double from = present.getOrDefault(key, isLoadOfNewClass(key) ? 0 : to);
          if (set && from != to) {
            begun.add(
                new Ramp(key, from, to, shift.atNanos(), shift.atNanos() + shift.overNanos()));
          }
        });
    return begun;
  }

  /**
   * Returns the numbers at a time. Where a group, perhaps a new one, gives none, that of the
   * group's first node stands in.
   */
  private Map<Key, Double> present(long timeNanos, Machine after) {
    Scenario now =
        new Shift(timeNanos, goal, List.of(), all(), false, given).meanOver(timeNanos, timeNanos);
    Map<Key, Double> numbers = KeyNumbers.of(now, Key.ROOT);
    for (String name : after.groups().keySet()) {
      NodeGroup group = requireNonNull(after.groups().get(name));
      Hardware first = now.machine().hardwareOf(after.nodesOf(name).from());
      NodeGroup alike =
          new NodeGroup(group.from(), group.to(), first.memoryBytes(), first.cpu(), first.disks());
      Map<Key, Double> standIns = KeyNumbers.of(alike, GROUPS.child(name));
      standIns.keySet().removeIf(key -> !isInherited(key));
      numbers.putAll(standIns);
    }
    return numbers;
  }

  private boolean isInherited(Key key) {
    return key.startsWith(GROUPS) && !(given.at(key) instanceof HoconValue.Scalar);
  }

  private boolean isLoadOfNewClass(Key key) {
    List<String> parts = key.parts();
    if (parts.size() != 4 || !parts.get(0).equals("workload") || !LOADS.contains(parts.get(3))) {
      return false;
    }
    WorkloadClass earlier = goal.workload().get(parts.get(1));
    return earlier == null || earlier.absent();
  }

  private static boolean isTakenOver(Ramp ramp, WrittenShift shift, Map<Key, Double> goals) {
    return shift.set().at(ramp.key()) != null
        || !Double.valueOf(ramp.to()).equals(goals.get(ramp.key()));
  }

  private static void refuse(Key key, boolean had, WrittenShift shift, ProblemCollector mistakes) {
    mistakes.add(
        shift.set().placeOf(key),
        key,
        had
            ? "a ramp needs a number to end at, and this shift takes the key away; do that in a shift without `over`"
            : "a ramp needs a number to start from, and this key has none at that time; give it one in a shift without `over` first");
  }
}
