package snsim.studies.reproduce;

import java.util.List;
import java.util.Map;
import snsim.studies.reproduce.judge.Observation;
import snsim.studies.reproduce.judge.Verdict;
import snsim.studies.reproduce.study.PublishedStudy;

/**
 * The results of reproducing one published study.
 *
 * @param observations by experiment, in the study's order
 * @param doubts the findings under each changed assumption, by its name; empty unless asked for
 */
public record ReproducedStudy(
    PublishedStudy study,
    Map<String, List<Observation>> observations,
    List<JudgedFinding> findings,
    Map<String, List<JudgedFinding>> doubts) {

  /** Says how many findings hold, as in {@code 7 of 9 findings hold}. */
  public static String score(List<ReproducedStudy> studies) {
    List<JudgedFinding> all = studies.stream().flatMap(each -> each.findings().stream()).toList();
    return "%s of %s findings hold; %s differ, and %s are inconclusive."
        .formatted(
            count(all, Verdict.HOLDS),
            all.size(),
            count(all, Verdict.DIFFERS),
            count(all, Verdict.INCONCLUSIVE));
  }

  private static long count(List<JudgedFinding> findings, Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }
}
