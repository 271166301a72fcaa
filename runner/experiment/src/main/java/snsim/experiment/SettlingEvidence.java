package snsim.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import snsim.experiment.results.Settling;
import snsim.experiment.results.Settling.SettlingOutcome;
import snsim.experiment.statistics.Sample;

/**
 * Gathers one class's settling in one phase from the replications. The class has a settling time
 * only if it settled in all of them, since the others would have had the longest times.
 */
final class SettlingEvidence {
  private final List<Settling> replications = new ArrayList<>();

  void add(Settling settling) {
    replications.add(settling);
  }

  /** Returns the time in each replication; none unless there is one in each. */
  Sample times() {
    return failures().isEmpty()
        ? new Sample(replications.stream().mapToDouble(Settling::seconds).toArray())
        : Sample.EMPTY;
  }

  /** Returns why there is no settling time; empty if there is one. */
  String reason() {
    List<SettlingOutcome> failures = failures();
    if (failures.isEmpty()) {
      return "";
    }
    SettlingOutcome first = Collections.min(failures);
    int count = Collections.frequency(failures, first);
    return count == replications.size()
        ? first.reason
        : "%s, in %s of %s replications".formatted(first.reason, count, replications.size());
  }

  private List<SettlingOutcome> failures() {
    return replications.stream()
        .map(Settling::outcome)
        .filter(outcome -> outcome != SettlingOutcome.SETTLED)
        .toList();
  }
}
