package snsim.predict;

import java.util.Optional;
import snsim.experiment.results.Resource;
import snsim.predict.demand.ServiceDemand.WorkCounts;
import snsim.predict.queueing.StationDemand;

/** Rough estimates of how much longer parallel work takes, because it ends with its last node. */
record Stragglers(SteadyState state) {
  /** A smaller share of a response time is a rounding error. */
  private static final double ROUNDING = 1e-9;

  /** Returns the response times if some nodes have more tuples than others, or are slower. */
  Optional<double[]> withUnevenWork() {
    WorkChange change = new WorkChange(state);
    boolean uneven = false;
    for (int c = 0; c < state.classCount(); c++) {
      double alone = state.secondsAlone(c);
      double extra = state.work(c).counts().stragglerSeconds;
      if (extra > ROUNDING * alone) {
        uneven = true;
        change.delay(c, extra * state.finiteSeconds(c) / alone);
      }
    }
    return uneven ? Optional.of(change.responses()) : Optional.empty();
  }

  /**
   * Returns the response times if a request waits for the longest of its nodes' queues. The waits
   * even out over many visits, and are the same everywhere if all requests use all nodes.
   */
  Optional<double[]> withUnevenQueues() {
    WorkChange change = new WorkChange(state);
    double all = 0;
    double everywhere = 0;
    boolean parallel = false;
    for (int c = 0; c < state.classCount(); c++) {
      double degree = state.work(c).counts().widestDegree;
      double load = state.throughput(c) * atNodes(c).seconds();
      all += load;
      everywhere += load * degree / state.platform().nodes();
      parallel |= degree > 1;
    }
    for (int c = 0; c < state.classCount() && all > 0; c++) {
      WorkCounts counts = state.work(c).counts();
      double queueing = Math.max(0, state.finiteSeconds(c) - state.secondsAlone(c));
      double spread = queueing / Math.sqrt(Math.max(1, atNodes(c).visits() / counts.widestDegree));
      change.delay(c, spread * excessOfLongest(counts.widestDegree) * (1 - everywhere / all));
    }
    return parallel ? Optional.of(change.responses()) : Optional.empty();
  }

  /** Returns by how many means the longest of so many exponential times passes their mean. */
  static double excessOfLongest(double count) {
    double excess = 0;
    for (int rank = 2; rank <= Math.round(count); rank++) {
      excess += 1.0 / rank;
    }
    return excess;
  }

  private StationDemand atNodes(int c) {
    return state.demand(c, Resource.CPU).plus(state.demand(c, Resource.DISK));
  }
}
