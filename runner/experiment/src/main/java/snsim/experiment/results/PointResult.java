package snsim.experiment.results;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Settling.SettlingOutcome;

/**
 * One point of a sweep, over all its replications.
 *
 * @param parameters the swept keys, in the sweep's order; empty without a sweep
 * @param fingerprint a hash of every event, in hexadecimal
 * @param phases the measured period split at the shifts; one phase if there are none
 * @param standAloneSeconds each class's mean response time when it runs alone; empty unless the
 *     measured period has the fairness figures
 * @param byNode each node's utilizations over the measured period, averaged over the replications
 * @param series the first replication over time
 * @param slowest each class's slowest requests over all replications, the slowest first
 * @param warnings what a reader of the figures should know; for a failed point, why it failed
 */
public record PointResult(
    List<Parameter> parameters,
    Status status,
    String fingerprint,
    Period measured,
    List<Period> phases,
    Map<String, Double> standAloneSeconds,
    Map<Figure, double[]> byNode,
    TimeSeries series,
    List<SlowRequest> slowest,
    List<String> warnings) {

  /** Describes a point that has no figures because one of its runs failed. */
  public static PointResult failed(List<Parameter> parameters, String reason) {
    return new PointResult(
        parameters,
        Status.FAILED,
        "",
        Period.NONE,
        List.of(),
        Map.of(),
        Map.of(),
        TimeSeries.NONE,
        List.of(),
        List.of(reason));
  }

  /** Returns the phases in which classes may settle: those that a shift or a ramp's end begins. */
  public List<Period> phasesAfterShifts() {
    List<String> notBegun = List.of(SettlingOutcome.NO_SHIFT.reason, SettlingOutcome.RAMP.reason);
    return phases.stream()
        .filter(
            phase ->
                phase.classes().stream()
                    .noneMatch(each -> notBegun.contains(each.whyNoSettlingTime())))
        .toList();
  }

  /** Returns whether {@code run.window} slowed any class in any phase. */
  public boolean slowedByWindow() {
    return phases.stream()
        .flatMap(phase -> phase.classes().stream())
        .anyMatch(ClassResult::slowedByWindow);
  }

  /** Returns one class's slowest requests, the slowest first. */
  public List<SlowRequest> slowest(String className) {
    return slowest.stream().filter(each -> each.className().equals(className)).toList();
  }

  /** Returns the number of nodes that were measured. */
  public int nodes() {
    return byNode(Figure.CPU_UTILIZATION).length;
  }

  /** Returns one utilization of every node; of none, if nothing was measured. */
  public double[] byNode(Figure utilization) {
    return byNode.getOrDefault(utilization, new double[0]);
  }
}
