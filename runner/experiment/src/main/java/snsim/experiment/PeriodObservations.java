package snsim.experiment;

import java.util.List;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PlanResult;
import snsim.experiment.statistics.ObservedMean;
import snsim.experiment.statistics.Sample;
import snsim.experiment.totals.IntervalTotals;

/**
 * What the figures of one period were estimated from. With these, any figure can be given an
 * interval, and be compared in pairs with the same figure of another point.
 *
 * @param replications the period's totals in each replication
 * @param batches consecutive parts of the period, each summed over the replications
 * @param classes in the scenario's order
 */
public record PeriodObservations(
    List<IntervalTotals> replications,
    List<IntervalTotals> batches,
    List<ClassObservations> classes) {
  /** The observations of a period that no run reached. */
  public static final PeriodObservations NONE =
      new PeriodObservations(List.of(), List.of(), List.of());

  /**
   * One class's requests.
   *
   * @param responseTime has no observations if the requests are too few to show their spread
   * @param cutShort whether unfinished requests or an overload may hide any amount of their time
   * @param plans the class's query in each replication
   * @param settling in a phase, its settling time in each replication, if it has one in each
   */
  public record ClassObservations(
      ObservedMean responseTime, boolean cutShort, List<PlanResult> plans, Sample settling) {}

  /** Observes a figure that is the ratio of two sums. */
  public ObservedMean of(Figure figure, int workloadClass) {
    Sample overTime = IntervalTotals.observe(batches, figure, workloadClass).inSeries();
    return new ObservedMean(
        replications.size() > 1
            ? IntervalTotals.observe(replications, figure, workloadClass)
            : overTime,
        overTime);
  }
}
