package snsim.workload.reader;

import java.util.HashMap;
import java.util.Map;
import snsim.workload.hocon.Block;
import snsim.workload.hocon.Bundled;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.Key;
import snsim.workload.hocon.Value;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/** Lays a scenario over the bundled preset that its {@code hardware} key names. */
final class Presets {
  static final String KEY = "hardware";

  private final Map<String, Block> parsed = new HashMap<>();

  /** Returns the scenario with the preset's keys wherever it has none of its own. */
  Block apply(Block root, Mistakes mistakes) {
    Value name = root.given(KEY);
    if (name == null) {
      return root;
    }
    if (!(name instanceof Value.Scalar scalar)) {
      mistakes.expected("a preset's name (keys of your own go under `machine`)", name, Key.of(KEY));
      return root;
    }
    Block preset =
        parsed.computeIfAbsent(
            scalar.text(),
            text ->
                Bundled.find(KEY, text)
                    .map(source -> HoconParser.parse(source, mistakes::warn))
                    .orElse(null));
    if (preset == null) {
      mistakes.add(
          name.place(),
          Key.of(KEY),
          "there is no preset "
              + Problem.quote(scalar.text())
              + "; "
              + Names.hint(scalar.text(), Bundled.names(KEY)));
      return root;
    }
    return Block.empty(root.place()).with(preset).with(root);
  }
}
