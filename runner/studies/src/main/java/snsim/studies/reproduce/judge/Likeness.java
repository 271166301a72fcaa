package snsim.studies.reproduce.judge;

import java.util.Comparator;
import java.util.List;
import snsim.experiment.results.Estimate;

/** The highest of the alternatives' figures is within the tolerance of the lowest. */
public record Likeness(List<String> values) implements StatementRule {
  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    List<Observation> members = group.select(values);
    List<Estimate> sorted =
        members.stream()
            .map(measure::of)
            .sorted(Comparator.comparingDouble(Estimate::mean))
            .toList();
    Estimate ratio = sorted.get(sorted.size() - 1).over(sorted.get(0));
    return new Judgement(
        String.join(" ≈ ", values),
        group.write(members, measure),
        Verdict.ofRange(ratio, 1, 1 + TOLERANCE));
  }
}
