package snsim.workload.reader;

import java.util.HashMap;
import java.util.Map;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/** Lays a scenario over the bundled preset that its {@code hardware} key names. */
final class Presets {
  static final String KEY = "hardware";

  private final Map<String, HoconObject> parsed = new HashMap<>();

  /** Returns the scenario with the preset's keys wherever it has none of its own. */
  HoconObject apply(HoconObject root, ProblemCollector mistakes) {
    HoconValue name = root.given(KEY);
    if (name == null) {
      return root;
    }
    if (!(name instanceof HoconValue.Scalar scalar)) {
      mistakes.expected("a preset's name (keys of your own go under `machine`)", name, Key.of(KEY));
      return root;
    }
    String wanted = scalar.text();
    if (!parsed.containsKey(wanted)) {
      BundledFiles.find(KEY, wanted)
          .ifPresent(source -> parsed.put(wanted, HoconParser.parse(source, mistakes::warn)));
    }
    HoconObject preset = parsed.get(wanted);
    if (preset == null) {
      String hint = Names.hint(wanted, BundledFiles.names(KEY));
      mistakes.add(
          name.place(), Key.of(KEY), "there is no preset " + Problem.quote(wanted) + "; " + hint);
      return root;
    }
    return HoconObject.empty(root.place()).with(preset).with(root);
  }
}
