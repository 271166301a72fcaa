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
    HoconObject preset =
        parsed.computeIfAbsent(
            scalar.text(),
            text ->
                BundledFiles.find(KEY, text)
                    .map(source -> HoconParser.parse(source, mistakes::warn))
                    .orElse(null));
    if (preset == null) {
      mistakes.add(
          name.place(),
          Key.of(KEY),
          "there is no preset %s; %s"
              .formatted(
                  Problem.quote(scalar.text()),
                  Names.hint(scalar.text(), BundledFiles.names(KEY))));
      return root;
    }
    return HoconObject.empty(root.place()).with(preset).with(root);
  }
}
