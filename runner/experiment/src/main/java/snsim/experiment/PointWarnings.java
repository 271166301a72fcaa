package snsim.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.CountText;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Period;
import snsim.experiment.results.Status;
import snsim.experiment.verdict.ClassVerdict;
import snsim.experiment.verdict.Doubt;
import snsim.kernel.Time;
import snsim.workload.scenario.RunSettings;

/**
 * Words what a reader of one point's figures must know.
 *
 * @param verdicts on each class, over the measured period
 * @param phaseVerdicts the same for each phase
 */
record PointWarnings(
    RunSettings run,
    Period period,
    List<ClassVerdict> verdicts,
    List<Period> phases,
    List<List<ClassVerdict>> phaseVerdicts) {

  /** A part of a cycle that is less than this share of the period distorts no mean by much. */
  private static final double NOTABLE_PART = 0.01;

  List<String> all() {
    List<String> warnings = new ArrayList<>();
    if (verdicts.stream().allMatch(each -> each.doubt() == Doubt.NO_LOAD)
        || period.toSeconds() == period.fromSeconds()) {
      warnings.add("No request was measured.");
      return warnings;
    }
    for (ClassVerdict verdict : verdicts) {
      verdict.explanation().ifPresent(warnings::add);
      warnings.addAll(verdict.caveats());
      ClassResult result = period.classes().get(verdict.index());
      Double precision = run.precision();
      if (precision != null
          && verdict.span() != ClassVerdict.JudgedSpan.STOPPED_PERIOD
          && result.responseTime().ci95() >= 0
          && !result.responseTime().isWithin(precision)) {
        warnings.add(
            "%s did not reach run.precision. Raise run.%s."
                .formatted(
                    result.name(), run.replications() == 1 ? "max-duration" : "replications"));
      }
      if (phases.size() > 1) {
        warnings.addAll(ofPhases(verdict.index()));
      }
    }
    partOfCycle().ifPresent(warnings::add);
    return warnings;
  }

  /** Means over a cycle and a half are not those of the load in the long run. */
  private Optional<String> partOfCycle() {
    double cycleSeconds = Time.seconds(verdicts.get(0).scenario().cycleNanos());
    if (cycleSeconds == 0 || phases.size() > 1) {
      return Optional.empty();
    }
    double cycles = (period.toSeconds() - period.fromSeconds()) / cycleSeconds;
    return Math.abs(cycles - Math.rint(cycles)) > NOTABLE_PART * cycles
        ? Optional.of(
            "The measured period holds %s cycles of the load, so its means favour one part of the cycle. Make run.duration a multiple of %s s."
                .formatted(DecimalText.of(cycles, 3), DecimalText.of(cycleSeconds)))
        : Optional.empty();
  }

  /** Warns once for each kind of doubt, however many phases share it. */
  private List<String> ofPhases(int workloadClass) {
    Map<Doubt, List<Integer>> byDoubt = new LinkedHashMap<>();
    for (int phase = 0; phase < phases.size(); phase++) {
      Doubt doubt = phaseVerdicts.get(phase).get(workloadClass).doubt();
      if (doubt.status != Status.OK) {
        byDoubt.computeIfAbsent(doubt, key -> new ArrayList<>()).add(phase);
      }
    }
    List<String> warnings = new ArrayList<>();
    for (List<Integer> alike : byDoubt.values()) {
      Period first = phases.get(alike.get(0));
      String others =
          alike.size() == 1 ? "" : " and " + CountText.of(alike.size() - 1L, "later phase");
      ClassVerdict verdict = phaseVerdicts.get(alike.get(0)).get(workloadClass);
      boolean explained = verdict.doubt() == verdicts.get(workloadClass).doubt();
      String text = explained ? verdict.headline() + "." : verdict.explanation().orElseThrow();
      warnings.add(
          "In the phase from %s s to %s s%s, %s"
              .formatted(
                  DecimalText.of(first.fromSeconds()),
                  DecimalText.of(first.toSeconds()),
                  others,
                  text));
    }
    return warnings;
  }
}
