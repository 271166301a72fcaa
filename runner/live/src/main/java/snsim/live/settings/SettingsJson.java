package snsim.live.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.api.files.Json;
import snsim.control.registry.Policies;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;

/**
 * The answer to {@code GET /api/settings}: every key that a shift can change, and what a client
 * needs to add a class or to single out a node.
 *
 * @param scenario without the classes that are absent at the time
 */
public record SettingsJson(Scenario scenario, Policies policies) {
  /** What an entry of each named map is called. Each entry is a section of the form. */
  private static final Map<Key, String> ENTRIES =
      Map.of(
          Key.of("workload"), "Class",
          Key.of("database"), "Relation",
          Key.of("machine", "groups"), "Node group");

  /** The parts of keys that need their unit, since their values have none. */
  private static final Map<String, String> PHRASES =
      Map.of("rate", "requests a second", "rate-per-node", "requests a second at each node");

  /** The words of keys that do not read well as they are. */
  private static final Map<String, String> WORDS =
      Map.of("cpu", "CPU", "io", "I/O", "mips", "MIPS", "iops", "IOPS");

  /** Returns the keys in the order of their declarations, the classes and the groups of nodes. */
  public Json json() {
    List<Json> keys = ShiftableKeys.of(scenario, policies).stream().map(SettingsJson::key).toList();
    return new Json()
        .put("nodes", scenario.machine().nodes())
        .put("keys", keys)
        .put("classes", scenario.classNames().stream().map(this::workloadClass).toList())
        .put("groups", scenario.machine().groups().keySet().stream().map(this::group).toList());
  }

  private Json workloadClass(String name) {
    return new Json()
        .put("name", name)
        .put("key", Key.of("workload", name).toString())
        .put("definition", SettingText.file(scenario.workloadClass(name)));
  }

  private Json group(String name) {
    var nodes = scenario.machine().nodesOf(name);
    return new Json()
        .put("name", name)
        .put("key", Key.of("machine", "groups", name).toString())
        .put("from", nodes.from())
        .put("to", nodes.to());
  }

  private static Json key(OfferedKey offered) {
    List<String> parts = offered.key().parts();
    int outer = 1;
    String section = capitalized(parts.get(0));
    for (Map.Entry<Key, String> map : ENTRIES.entrySet()) {
      if (offered.key().startsWith(map.getKey())) {
        outer = map.getKey().parts().size() + 1;
        section = map.getValue() + " " + parts.get(outer - 1);
      }
    }
    return new Json()
        .put("key", offered.key().toString())
        .put("section", section)
        .put("label", label(parts.subList(outer, parts.size())))
        .put("meaning", offered.meaning())
        .put("value", offered.value())
        .put("choices", offered.choices())
        .put("common", offered.common());
  }

  /** Turns {@code arrivals.think-time} into "Arrivals: think time". */
  private static String label(List<String> parts) {
    List<String> words = parts.stream().map(SettingsJson::words).toList();
    String last = words.get(words.size() - 1);
    String path = String.join(" › ", words.subList(0, words.size() - 1));
    return capitalized(path.isEmpty() ? last : path + ": " + last);
  }

  private static String words(String part) {
    return Stream.of(PHRASES.getOrDefault(part, part).split("-"))
        .map(word -> WORDS.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }

  private static String capitalized(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
