package snsim.workload.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.input.BadInputException;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/** Reads every point of a parsed file, and gathers their mistakes. An instance is used once. */
final class StudyBuilder {
  private static final int MOST_TOTAL_SCENARIOS = 100_000;

  /** Where in a sweep a mistake first showed, and at how many points. */
  private record ProblemExtent(Map<String, Object> parameters, int points) {}

  private final Spellings spellings = new Spellings();
  private final Presets presets = new Presets();
  private final ResolvedKeys resolved = new ResolvedKeys(spellings);
  private final Map<Problem, ProblemExtent> seen = new LinkedHashMap<>();
  private final ScenarioDraft draft;
  private final PointReader reader;
  private final ProblemCollector mistakes;

  StudyBuilder(ScenarioDraft draft, ProblemCollector mistakes) {
    this.draft = draft;
    this.reader = new PointReader(draft.reader().policies(), spellings);
    this.mistakes = mistakes;
  }

  Study build() {
    HoconObject whole = draft.keys().with(draft.changes());
    Sweep sweep = new SweepReader(draft.changes(), mistakes).read(whole.given(Sweep.KEY));
    HoconObject root = whole.without(List.of(Sweep.KEY));
    int count = (int) sweep.size();
    if (root.given(ShiftReader.KEY) instanceof HoconValue.Items shifts
        && (long) count * shifts.elements().size() > MOST_TOTAL_SCENARIOS) {
      throw new BadInputException(
          shifts.place(), "points times shifts are more than the limit of " + MOST_TOTAL_SCENARIOS);
    }
    List<SweepPoint> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      point(root, sweep, i).ifPresent(points::add);
    }
    seen.forEach(
        (problem, where) ->
            mistakes.add(where.points() == count ? problem : withPoint(problem, where)));
    mistakes.refuseIfAny();
    // A preset is written out, unless the points differ in it.
    HoconObject base =
        sweep.sets(Presets.KEY)
            ? root
            : presets.apply(root, mistakes).without(List.of(Presets.KEY));
    HoconObject file = resolved.ofStudy(base, sweep);
    return new Study(
        points.get(0).scenario().name(),
        HoconWriter.file(file),
        List.copyOf(points),
        mistakes.warnings().stream().map(Problem::toString).toList(),
        draftOf(file));
  }

  private Optional<SweepPoint> point(HoconObject root, Sweep sweep, int index) {
    ProblemCollector own = new ProblemCollector();
    HoconObject given = presets.apply(sweep.apply(root, index), own);
    if (given.given(Presets.KEY) instanceof HoconValue.Scalar preset) {
      spellings.put(preset, Names.fold(preset.text()));
    }
    PointReader.ReadScenario result = reader.read(given, own);
    if (result != null && own.isEmpty() && mistakes.isEmpty()) {
      Optional<HoconObject> completed =
          new TracedRunLength(draft.traces()).complete(given, result.scenario());
      if (completed.isPresent()) {
        given = completed.get();
        result = reader.read(given, own);
      }
    }
    List<Shift> shifts =
        new ShiftReader(reader, spellings, own)
            .read(given, result == null ? null : result.scenario());
    Map<String, Object> parameters =
        sweep.parameters(index, result == null ? given : result.written(), spellings);
    own.warnings().forEach(mistakes::warn);
    for (Problem problem : own.problems()) {
      seen.merge(
          problem,
          new ProblemExtent(parameters, 1),
          (first, next) -> new ProblemExtent(first.parameters(), first.points() + 1));
    }
    if (result == null) {
      return Optional.empty();
    }
    resolved.add(result.written());
    String text = HoconWriter.file(resolved.withShifts(result.written(), given));
    // The given keys are mostly shared with the other points. The resolved ones would fill the
    // heap.
    return Optional.of(new SweepPoint(parameters, result.scenario(), shifts, text, draftOf(given)));
  }

  private ScenarioDraft draftOf(HoconObject keys) {
    return new ScenarioDraft(draft.reader(), keys, draft.traces());
  }

  private static Problem withPoint(Problem problem, ProblemExtent where) {
    String point =
        where.parameters().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", "));
    String others = where.points() > 1 ? " and " + (where.points() - 1) + " more" : "";
    String message = problem.message() + " (at the point " + point + others + ")";
    return new Problem(problem.place(), problem.key(), message);
  }
}
