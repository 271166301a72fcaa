package snsim.workload.reader;

import java.util.List;
import snsim.workload.trace.TraceLibrary;

/**
 * A scenario file, read and checked: every point of its sweep.
 *
 * @param text the whole file with its presets, defaults and {@code --set} values. Reading it gives
 *     the same study, and the same text.
 * @param points the sweep's combinations, the last key varying fastest; one if there is no sweep
 * @param warnings about input that may be a mistake, each with its place
 * @param draft the same keys and values as {@code text}, from which to derive other studies
 */
public record Study(
    String name, String text, List<SweepPoint> points, List<String> warnings, ScenarioDraft draft) {

  /** Returns the rows of the traces that the study names, which are read when first needed. */
  public TraceLibrary traces() {
    return draft.traces();
  }

  /** Returns the study under another name, with only some of its points left to run. */
  public Study narrowed(String newName, List<SweepPoint> kept) {
    return new Study(newName, text, kept, List.of(), draft);
  }
}
