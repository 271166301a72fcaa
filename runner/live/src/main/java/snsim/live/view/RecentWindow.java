package snsim.live.view;

import org.jspecify.annotations.Nullable;
import snsim.experiment.diagnosis.WaitAnalysis;
import snsim.experiment.diagnosis.WaitTable;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.totals.WaitTotals;
import snsim.live.view.Snapshot.RunSample;
import snsim.workload.scenario.Scenario;

/**
 * The last few seconds of a run, over which its loads and waits are steady enough to read. They are
 * analysed only if a client asks, and then once for all clients.
 */
final class RecentWindow {
  /** What the analysis of waiting says about a window. */
  record AnalysedWaits(Diagnosis diagnosis, WaitTable table) {}

  final RunSample start;
  final RunSample end;
  private final Scenario scenario;
  private @Nullable AnalysedWaits waits;

  RecentWindow(RunSample start, RunSample end, Scenario scenario) {
    this.start = start;
    this.end = end;
    this.scenario = scenario;
  }

  long nanos() {
    return end.timeNanos() - start.timeNanos();
  }

  synchronized AnalysedWaits waits() {
    if (waits == null) {
      WaitAnalysis analysis =
          WaitAnalysis.between(
              WaitTotals.of(start.meters()), WaitTotals.of(end.meters()), scenario);
      waits = new AnalysedWaits(analysis.diagnosis(), analysis.table());
    }
    return waits;
  }
}
