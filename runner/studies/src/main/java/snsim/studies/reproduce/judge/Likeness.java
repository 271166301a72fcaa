package snsim.studies.reproduce.judge;

import java.util.Comparator;
import java.util.List;

/** The highest of the alternatives' figures is within the tolerance of the lowest. */
public record Likeness(List<String> values) implements StatementRule {
  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    List<Observation> members = group.select(values);
    List<MeasuredValue> sorted =
        members.stream()
            .map(measure::of)
            .sorted(Comparator.comparingDouble(MeasuredValue::mean))
            .toList();
    MeasuredValue ratio = sorted.get(sorted.size() - 1).over(sorted.get(0));
    return new Judgement(
        String.join(" ≈ ", values),
        group.write(members, measure),
        ratio.isBetween(1, 1 + TOLERANCE));
  }
}
