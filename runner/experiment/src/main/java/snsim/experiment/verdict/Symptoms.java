package snsim.experiment.verdict;

import java.util.List;

/**
 * What one run shows of one class within one interval, besides its response times.
 *
 * @param doubt what this run alone raises: no load, an overload, a trend, or none
 * @param steadyInputs false if shifts or a trace vary the load, so that no steady state is expected
 * @param chanceDelaySeconds how long a request may wait if it meets another by chance
 */
public record Symptoms(
    Doubt doubt,
    Congestion congestion,
    QueueMemory memory,
    boolean steadyInputs,
    double chanceDelaySeconds) {

  /** Returns the symptoms of a period that shifts divide, from those of its phases. */
  public static Symptoms across(List<Symptoms> phases) {
    Symptoms last = phases.get(phases.size() - 1);
    boolean noLoad = phases.stream().allMatch(each -> each.doubt == Doubt.NO_LOAD);
    Doubt doubt = noLoad || last.doubt == Doubt.OVERLOAD ? last.doubt : Doubt.NONE;
    double delay = phases.stream().mapToDouble(Symptoms::chanceDelaySeconds).max().orElse(0);
    return new Symptoms(doubt, last.congestion, QueueMemory.UNKNOWN, false, delay);
  }

  /** Returns the same symptoms, of a class that is known to be overloaded. */
  public Symptoms asOverload() {
    return new Symptoms(Doubt.OVERLOAD, congestion, memory, steadyInputs, chanceDelaySeconds);
  }
}
