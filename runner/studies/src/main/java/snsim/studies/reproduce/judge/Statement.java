package snsim.studies.reproduce.judge;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One testable part of a finding. It must hold for every combination of the swept keys that {@code
 * at} does not fix.
 *
 * @param at the values of swept keys to which it is limited
 * @param by the swept key whose values it compares; empty if it is about single figures
 */
public record Statement(
    String experiment,
    Measure measure,
    Map<String, List<String>> at,
    String by,
    StatementRule rule) {

  /** Whether the statement rests on the observation at these coordinates. */
  public boolean needs(Coordinates coordinates) {
    return coordinates.matches(at)
        && (rule.values().isEmpty() || coordinates.isAny(by, rule.values()));
  }

  /** Judges the statement on its experiment's observations. */
  public List<Judgement> judge(List<Observation> observations) {
    List<Observation> used = observations.stream().filter(o -> needs(o.coordinates())).toList();
    if (used.isEmpty()) {
      throw new IllegalArgumentException("no point of " + experiment + " has " + at);
    }
    return Alternatives.group(used, by).stream().map(this::judge).toList();
  }

  private Judgement judge(Alternatives group) {
    Judgement judgement = rule.judge(group, measure);
    String fixed =
        new TreeMap<>(at)
            .entrySet().stream()
                .filter(each -> each.getValue().size() == 1)
                .map(each -> ", " + Alternatives.shorten(each.getKey(), each.getValue().get(0)))
                .collect(Collectors.joining());
    String place = fixed + (group.label().isEmpty() ? "" : ", " + group.label());
    return new Judgement(
        "[" + experiment + "] " + measure.label() + place + ": " + judgement.expected(),
        judgement.measured(),
        judgement.verdict());
  }
}
