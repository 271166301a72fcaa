package snsim.workload.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import snsim.workload.check.PolicyCheck;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.input.BadInputException;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;
import snsim.workload.trace.TraceLibrary;

/** Reads every point of a parsed file, and gathers their mistakes. It is used once. */
final class StudyBuilder {
  private static final int MOST_TOTAL_SCENARIOS = 100_000;

  /** Where in a sweep a mistake first showed, and at how many points. */
  private record Seen(Map<String, Object> parameters, int points) {}

  private final Spellings spellings = new Spellings();
  private final Presets presets = new Presets();
  private final ResolvedText text = new ResolvedText(spellings);
  private final Map<Problem, Seen> seen = new LinkedHashMap<>();
  private final PointReader reader;
  private final ProblemCollector mistakes;

  StudyBuilder(PolicyCheck policies, ProblemCollector mistakes) {
    this.reader = new PointReader(policies, spellings);
    this.mistakes = mistakes;
  }

  Study build(HoconObject file, HoconObject overrides, TraceLibrary traces) {
    HoconObject whole = file.with(overrides);
    Sweep sweep = new SweepReader(overrides, mistakes).read(whole.given(Sweep.KEY));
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
    return new Study(
        points.get(0).scenario().name(),
        text.write(base, sweep),
        List.copyOf(points),
        mistakes.warnings().stream().map(Problem::toString).toList(),
        traces);
  }

  private Optional<SweepPoint> point(HoconObject root, Sweep sweep, int index) {
    ProblemCollector own = new ProblemCollector();
    HoconObject given = presets.apply(sweep.apply(root, index), own);
    if (given.given(Presets.KEY) instanceof HoconValue.Scalar preset) {
      spellings.put(preset, Names.fold(preset.text()));
    }
    PointReader.ReadScenario result = reader.read(given, own);
    List<Shift> shifts =
        new ShiftReader(reader, spellings, own)
            .read(given, result == null ? null : result.scenario());
    Map<String, Object> parameters =
        sweep.parameters(index, result == null ? given : result.written(), spellings);
    own.warnings().forEach(mistakes::warn);
    for (Problem problem : own.problems()) {
      seen.merge(
          problem,
          new Seen(parameters, 1),
          (first, next) -> new Seen(first.parameters(), first.points() + 1));
    }
    if (result == null) {
      return Optional.empty();
    }
    text.add(result.written());
    return Optional.of(
        new SweepPoint(
            parameters, result.scenario(), shifts, text.ofPoint(result.written(), given)));
  }

  private static Problem withPoint(Problem problem, Seen where) {
    String point =
        where.parameters().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", "));
    String others = where.points() > 1 ? " and " + (where.points() - 1) + " more" : "";
    return new Problem(
        problem.place(),
        problem.key(),
        problem.message() + " (at the point " + point + others + ")");
  }
}
