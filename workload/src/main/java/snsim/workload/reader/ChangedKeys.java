package snsim.workload.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeGroup;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/** Finds the keys in which two scenarios differ, and whether a shift may change each. */
final class ChangedKeys {
  /**
   * A key whose value differs.
   *
   * @param whyFixed why a shift cannot change it; null if a shift can
   */
  record Difference(Key key, @Nullable String whyFixed) {}

  private final List<Difference> found = new ArrayList<>();
  private final Machine machine;

  private ChangedKeys(Machine machine) {
    this.machine = machine;
  }

  static List<Difference> between(Scenario before, Scenario after) {
    ChangedKeys differences = new ChangedKeys(before.machine());
    differences.compare(
        ClassRoster.present(before),
        ClassRoster.present(after),
        Key.ROOT,
        KeyDeclaration.READ_AT_START);
    return differences.found;
  }

  private void compare(
      @Nullable Object before, @Nullable Object after, Key key, @Nullable String whyFixed) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (before == null && after instanceof NodeGroup group) {
      // A shift may name new nodes, in order to slow them down.
      NodeGroup usual =
          new NodeGroup(
              group.from(), group.to(), machine.memoryBytes(), machine.cpu(), machine.disks());
      compare(usual, group, key, whyFixed);
    } else if (before == null && after instanceof WorkloadClass added) {
      found.add(new Difference(key, whyFixed));
      if (added.arrivals().trace() != null) {
        compare(Arrivals.NONE, added.arrivals(), key.child("arrivals"), whyFixed);
      }
    } else if (before instanceof Trace && after == null) {
      // A replay cannot begin or change, but it can end.
      found.add(new Difference(key, null));
    } else if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> changed) {
      Stream.concat(old.keySet().stream(), changed.keySet().stream())
          .distinct()
          .forEach(name -> compare(old.get(name), changed.get(name), key.child(name), whyFixed));
    } else if (before instanceof List<?> old
        && after instanceof List<?> changed
        && old.size() == changed.size()) {
      for (int i = 0; i < old.size(); i++) {
        compare(old.get(i), changed.get(i), key.child(i), whyFixed);
      }
    } else if (before != null
        && after != null
        && before.getClass() == after.getClass()
        && ValueShape.of(before.getClass()) instanceof ValueShape.Fields) {
      compareComponents(before, after, key, whyFixed);
    } else {
      found.add(new Difference(key, whyFixed));
    }
  }

  private void compareComponents(Object before, Object after, Key key, @Nullable String whyFixed) {
    Class<?> type = before.getClass();
    boolean chosen = Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed);
    Key own = chosen ? key.child(KeyDeclaration.kebab(type.getSimpleName())) : key;
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      compare(
          SettingRecords.get(before, declared.component()),
          SettingRecords.get(after, declared.component()),
          declared.setting().inline() ? own : own.child(declared.key()),
          declared.whyFixed(whyFixed));
    }
  }
}
