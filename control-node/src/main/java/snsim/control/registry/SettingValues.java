package snsim.control.registry;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;
import snsim.policy.Settings;
import snsim.workload.scenario.Scenario;

/** A policy's settings: for each declared setting, the scenario's text or the default. */
record SettingValues(SortedMap<String, String> texts) implements Settings {
  static SettingValues of(PolicyDefinition<?> definition, Scenario scenario) {
    Map<String, String> given =
        scenario.control().settings().getOrDefault(definition.name(), new TreeMap<>());
    SortedMap<String, String> texts = new TreeMap<>();
    for (Setting<?> setting : definition.settings()) {
      texts.put(setting.name(), given.getOrDefault(setting.name(), setting.defaultText()));
    }
    return new SettingValues(texts);
  }

  @Override
  public <T> T get(Setting<T> setting) {
    String text = texts.get(setting.name());
    if (text == null) {
      throw new IllegalArgumentException(
          "its definition does not list the setting " + setting.name());
    }
    return setting.parser().apply(text);
  }

  @Override
  public String toString() {
    return "settings " + texts;
  }
}
