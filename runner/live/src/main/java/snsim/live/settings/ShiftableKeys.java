package snsim.live.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyRules;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.ScenarioKey;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/** Finds every key of a scenario that a shift can change, from the keys' own declarations. */
final class ShiftableKeys {
  private static final Key POLICY_SETTINGS = Key.of("control", "settings");

  private final Scenario scenario;
  private final Policies policies;
  private final List<OfferedKey> found = new ArrayList<>();

  /**
   * A place in the scenario, on the way down to its single values.
   *
   * @param whyFixed null if a shift can change it
   */
  private record KeyPlace(Key key, KeyDeclaration declared, @Nullable String whyFixed) {
    KeyPlace child(Object part) {
      return new KeyPlace(key.child(part), declared, whyFixed);
    }
  }

  private ShiftableKeys(Scenario scenario, Policies policies) {
    this.scenario = scenario;
    this.policies = policies;
  }

  static List<OfferedKey> of(Scenario scenario, Policies policies) {
    ShiftableKeys keys = new ShiftableKeys(scenario, policies);
    keys.visitFields(Scenario.class, scenario, Key.ROOT, KeyDeclaration.READ_AT_START);
    return keys.found;
  }

  private void visitFields(
      Class<?> type, @Nullable Object record, Key key, @Nullable String whyFixed) {
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      Key own = declared.setting().inline() ? key : key.child(declared.key());
      Object value = record == null ? null : SettingRecords.get(record, declared.component());
      visit(declared.shape(), value, new KeyPlace(own, declared, declared.whyFixed(whyFixed)));
    }
  }

  private void visit(ValueShape shape, @Nullable Object value, KeyPlace place) {
    if (place.key.equals(POLICY_SETTINGS)) {
      policies.all().forEach(this::offerSettings);
    } else if (shape instanceof ValueShape.Leaf leaf) {
      String text = value == null ? "" : SettingText.leaf(value, place.declared);
      offer(place, text, choices(leaf.type(), place.declared.setting()), isCommon(place, value));
    } else if (shape instanceof ValueShape.Fields fields && !isWork(place)) {
      if (place.declared.optional() && value != null && !place.declared.setting().inline()) {
        offerWhole(shape, value, place); // Emptying it is the way to take the block out.
      }
      visitFields(fields.type(), value, place.key, place.whyFixed);
    } else if (shape instanceof ValueShape.Fields fields && value != null) {
      visitFields(fields.type(), value, place.key, place.whyFixed);
    } else if (shape instanceof ValueShape.Named named && value instanceof Map<?, ?> entries) {
      entries.forEach((name, each) -> visit(named.element(), each, place.child(name)));
    } else {
      visitWhole(shape, value, place);
    }
  }

  /** A list, a plan, or another kind of work can be given whole, as well as in its parts. */
  private void visitWhole(ValueShape shape, @Nullable Object value, KeyPlace place) {
    offerWhole(shape, value, place);
    if (shape instanceof ValueShape.OneOf && value != null) {
      Key chosen = place.key.child(SettingText.choiceKey(value));
      visitFields(value.getClass(), value, chosen, place.whyFixed);
    } else if (shape instanceof ValueShape.ListOf list
        && value instanceof List<?> elements
        && !(list.element() instanceof ValueShape.Leaf)) {
      for (int i = 0; i < elements.size(); i++) {
        visit(list.element(), elements.get(i), place.child(i));
      }
    }
  }

  private void offerWhole(ValueShape shape, @Nullable Object value, KeyPlace place) {
    offer(
        place, value == null ? "" : SettingText.of(shape, value, place.declared), List.of(), false);
  }

  private void offer(KeyPlace place, String value, List<String> choices, boolean common) {
    if (place.whyFixed == null) {
      found.add(
          new OfferedKey(place.key, place.declared.setting().value(), value, choices, common));
    }
  }

  private void offerSettings(PolicyDefinition<?> policy) {
    SortedMap<String, String> given =
        scenario.control().settings().getOrDefault(policy.name(), new TreeMap<>());
    for (Setting<?> setting : policy.settings()) {
      Key key = POLICY_SETTINGS.child(policy.name()).child(setting.name());
      // Policies of different kinds may share a name, and then share their settings.
      if (found.stream().noneMatch(each -> each.key().equals(key))) {
        String value = given.getOrDefault(setting.name(), setting.defaultText());
        found.add(new OfferedKey(key, setting.meaning(), value, List.of(), false));
      }
    }
  }

  private List<String> choices(Class<?> type, ScenarioKey setting) {
    if (type.isEnum()) {
      return KeyDeclaration.wordsOf(type);
    }
    if (type == boolean.class || type == Boolean.class) {
      return List.of("false", "true");
    }
    if (!setting.policy().isEmpty()) {
      return new PolicyRules(policies).names(setting.policy());
    }
    return switch (setting.names()) {
      case "database" -> List.copyOf(scenario.database().keySet());
      case "machine.groups" ->
          Stream.concat(Stream.of(Machine.ALL), scenario.machine().groups().keySet().stream())
              .toList();
      default -> List.of();
    };
  }

  /** The common keys are a class's given load, the control node's policies, and the speeds. */
  private static boolean isCommon(KeyPlace place, @Nullable Object value) {
    KeyDeclaration declared = place.declared;
    if (declared.component().getDeclaringRecord() == Arrivals.class) {
      return !SettingText.isDefault(declared, value);
    }
    return declared.key().equals("speed")
        || (place.key.startsWith(Key.of("control")) && !declared.setting().policy().isEmpty());
  }

  /**
   * A class that runs queries is not offered each key of a transaction, nor the other way round.
   */
  private static boolean isWork(KeyPlace place) {
    return place.declared.component().getDeclaringRecord() == WorkloadClass.class
        && place.declared.optional();
  }
}
