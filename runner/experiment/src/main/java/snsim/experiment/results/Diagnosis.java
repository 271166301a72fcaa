package snsim.experiment.results;

import java.util.List;
import java.util.Map;

/**
 * Where requests waited over an interval, and what is to blame.
 *
 * @param all the requests of all classes together
 * @param classes each class by itself, by name and in the scenario's order
 * @param hotLocks the longest waits first
 */
public record Diagnosis(WaitRanking all, Map<String, WaitRanking> classes, List<HotLock> hotLocks) {
  /** The diagnosis of a time without requests. */
  public static final Diagnosis NONE = new Diagnosis(WaitRanking.NONE, Map.of(), List.of());

  /** Returns where one class waited. */
  public WaitRanking of(String className) {
    return classes.getOrDefault(className, WaitRanking.NONE);
  }

  /** Returns a class's sentence, beginning with the class's name. */
  public String sentenceFor(String className) {
    return of(className).sentenceFor(className);
  }

  /** Returns the classes that have a bottleneck other than that of all requests together. */
  public List<String> classesHeldUpElsewhere() {
    WaitCause common = all.bottleneck();
    return classes.keySet().stream()
        .filter(
            name -> {
              WaitCause own = of(name).bottleneck();
              return own != null && (common == null || !own.words().equals(common.words()));
            })
        .toList();
  }
}
