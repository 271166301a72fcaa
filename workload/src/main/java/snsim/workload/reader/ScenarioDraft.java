package snsim.workload.reader;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.trace.TraceLibrary;

/**
 * A scenario in its parsed form, with changes that have not been checked yet. Every {@link Study}
 * and {@link SweepPoint} has one, and it is the way to derive one scenario from another:
 *
 * <pre>{@code
 * Study larger = study.draft().set(Key.of("machine", "nodes"), "40").build();
 * }</pre>
 *
 * @param reader the reader of the original, so that a derived scenario passes the same checks
 * @param keys the original's keys
 * @param changes laid over those keys and over their sweep, as {@code --set} values are
 * @param traces shared with the original, so that no trace file is read twice
 */
public record ScenarioDraft(
    ScenarioReader reader, HoconObject keys, HoconObject changes, TraceLibrary traces) {

  ScenarioDraft(ScenarioReader reader, HoconObject keys, TraceLibrary traces) {
    this(reader, keys, HoconObject.empty(keys.place()), traces);
  }

  /** Returns this draft with a key set to one value, such as {@code 40} or {@code 250ms}. */
  public ScenarioDraft set(Key key, String value) {
    return with(HoconObject.of(key, new HoconValue.Scalar(value, keys.place())));
  }

  /** Returns this draft with a key taken out, so that the key's default applies. */
  public ScenarioDraft unset(Key key) {
    return with(HoconObject.of(key, new HoconValue.Unset(keys.place())));
  }

  /** Returns this draft with overrides that a user has typed, each as {@code KEY=VALUE}. */
  public ScenarioDraft setAll(List<String> sets) {
    ProblemCollector mistakes = new ProblemCollector();
    HoconObject parsed = ScenarioReader.overrides(sets, mistakes);
    mistakes.refuseIfAny();
    return with(parsed);
  }

  /** Returns the draft of a scenario that starts with all that holds after one of the shifts. */
  public ScenarioDraft startingFrom(Shift shift) {
    return new ScenarioDraft(reader, shift.keys().without(List.of(ShiftReader.KEY)), traces);
  }

  /** Checks the changed scenario, and returns it or throws {@link BadInputException}. */
  public Study build() {
    return new StudyBuilder(this, new ProblemCollector()).build();
  }

  /** As {@link #build}, but the changes become one more shift, at the given time. */
  public Study buildAsShift(long atNanos) {
    return buildAsRamp(atNanos, null);
  }

  /**
   * As {@link #buildAsShift}, but numbers move over a time such as {@code 30s}, if one is given.
   */
  public Study buildAsRamp(long atNanos, @Nullable String over) {
    return new ScenarioDraft(reader, ShiftReader.append(keys, atNanos, over, changes), traces)
        .build();
  }

  private ScenarioDraft with(HoconObject more) {
    return new ScenarioDraft(reader, keys, changes.with(more.withPathsNested()), traces);
  }
}
