package snsim.studies.reproduce.study;

import java.util.List;
import snsim.studies.reproduce.study.PublishedStudy.Finding;
import snsim.workload.input.BadInputException;

/** Turns the names of studies and the ids of findings into what is to be run. */
public final class StudySelection {
  private StudySelection() {}

  /** Returns the studies with their chosen findings; all of them if there are no names. */
  public static List<PublishedStudy> of(List<String> names) {
    List<PublishedStudy> all = FindingsReader.names().stream().map(FindingsReader::read).toList();
    for (String name : names) {
      if (all.stream().allMatch(study -> chosen(study, List.of(name)).isEmpty())) {
        throw new BadInputException(
            "there is no study or finding %s; the studies are %s, and a finding is named as in R3"
                .formatted(name, String.join(", ", FindingsReader.names())));
      }
    }
    return all.stream()
        .map(study -> names.isEmpty() ? study : study.limitedTo(chosen(study, names)))
        .filter(study -> !study.findings().isEmpty())
        .toList();
  }

  private static List<Finding> chosen(PublishedStudy study, List<String> names) {
    boolean whole = names.stream().anyMatch(study.name()::equalsIgnoreCase);
    return study.findings().stream()
        .filter(finding -> whole || names.stream().anyMatch(finding.id()::equalsIgnoreCase))
        .toList();
  }
}
