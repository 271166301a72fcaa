package snsim.studies.reproduce.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Each alternative of a tier has a lower figure than each of the next tier.
 *
 * @param tiers from lowest to highest; {@link #OTHERS} stands for all that are not named
 * @param orLevel whether it is enough to be no higher than within the tolerance
 */
public record Ordering(List<List<String>> tiers, boolean orLevel) implements StatementRule {
  /** The tier of every alternative that no other tier names. */
  public static final List<String> OTHERS = List.of("others");

  @Override
  public List<String> values() {
    return tiers.contains(OTHERS) ? List.of() : named();
  }

  @Override
  public Judgement judge(Alternatives group, Measure measure) {
    List<List<Observation>> members = tiers.stream().map(tier -> members(group, tier)).toList();
    List<Verdict> verdicts = new ArrayList<>();
    for (int tier = 1; tier < members.size(); tier++) {
      for (Observation lower : members.get(tier - 1)) {
        for (Observation higher : members.get(tier)) {
          verdicts.add(compare(lower, higher, measure));
        }
      }
    }
    return new Judgement(
        tiers.stream()
            .map(tier -> String.join(", ", tier))
            .collect(Collectors.joining(orLevel ? " ≤ " : " < ")),
        group.write(members.stream().flatMap(List::stream).toList(), measure),
        Verdict.ofAll(verdicts.stream()));
  }

  private Verdict compare(Observation lower, Observation higher, Measure measure) {
    Verdict ordered = measure.exceeds(higher, lower);
    boolean level = measure.of(lower).over(measure.of(higher)).mean() <= 1 + TOLERANCE;
    return orLevel && level ? Verdict.HOLDS : ordered;
  }

  private List<Observation> members(Alternatives group, List<String> tier) {
    return tier.equals(OTHERS)
        ? group.members().stream()
            .filter(each -> !each.coordinates().isAny(group.by(), named()))
            .toList()
        : group.select(tier);
  }

  private List<String> named() {
    return tiers.stream().filter(tier -> !tier.equals(OTHERS)).flatMap(List::stream).toList();
  }
}
