package snsim.studies.reproduce;

import java.util.List;
import java.util.Map;
import snsim.studies.reproduce.judge.Observation;
import snsim.studies.reproduce.judge.Verdict;
import snsim.studies.reproduce.study.PublishedStudy;

/**
 * One study, run again.
 *
 * @param observations by experiment, in the study's order
 * @param doubts the claims under each changed assumption, by its name; empty unless asked for
 */
public record ReproducedStudy(
    PublishedStudy study,
    Map<String, List<Observation>> observations,
    List<JudgedFinding> claims,
    Map<String, List<JudgedFinding>> doubts) {

  /** Says how many findings hold, as in {@code 7 of 9 findings hold}. */
  public static String score(List<ReproducedStudy> replays) {
    List<JudgedFinding> all = replays.stream().flatMap(replay -> replay.claims().stream()).toList();
    return "%s of %s findings hold; %s differ, and %s are inconclusive."
        .formatted(
            count(all, Verdict.HOLDS),
            all.size(),
            count(all, Verdict.DIFFERS),
            count(all, Verdict.INCONCLUSIVE));
  }

  private static long count(List<JudgedFinding> claims, Verdict verdict) {
    return claims.stream().filter(claim -> claim.verdict() == verdict).count();
  }
}
