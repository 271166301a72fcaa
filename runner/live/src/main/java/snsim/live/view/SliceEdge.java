package snsim.live.view;

import java.util.List;
import snsim.experiment.totals.IntervalTotals;

/**
 * The totals from time 0 to one edge of a slice of the run.
 *
 * @param responses by class. The last classes are left out until a request of theirs has ended.
 */
record SliceEdge(IntervalTotals totals, List<ResponseCounts> responses) {
  long timeNanos() {
    return totals.nanos();
  }

  ResponseCounts responsesOf(int workloadClass) {
    return workloadClass < responses.size() ? responses.get(workloadClass) : new ResponseCounts();
  }
}
