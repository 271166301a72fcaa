package snsim.predict;

import java.util.Arrays;
import java.util.Optional;
import snsim.kernel.Time;
import snsim.workload.scenario.Governor;
import snsim.workload.scenario.Query;

/** A rough estimate of what the governor does. A query's queueing is taken to be exponential. */
record GovernedQueries(SteadyState state) {
  /** A demoted query on a machine that is busier than this may wait for any length of time. */
  private static final double MOST_BUSY = 0.9;

  /** Returns each class's response time under the governors, if there are any. */
  Optional<double[]> responses() {
    WorkChange change = new WorkChange(state);
    double[] longest = new double[state.classCount()];
    Arrays.fill(longest, Double.POSITIVE_INFINITY);
    boolean governed = false;
    for (int c = 0; c < longest.length; c++) {
      Query query = state.declared(c).query();
      Governor governor = query == null ? null : query.governor();
      if (governor != null) {
        governed = true;
        double limit = Time.seconds((double) governor.timeLimitNanos());
        double overrun = secondsBeyond(limit, c);
        if (governor.action() == Governor.Action.CANCEL) {
          change.scaleAll(c, 1 - overrun / state.finiteSeconds(c));
          longest[c] = limit;
        } else {
          double busy = Math.min(MOST_BUSY, Bottleneck.among(state.utilizations()).utilization());
          change.delay(c, overrun * busy / (1 - busy));
        }
      }
    }
    double[] responses = change.responses();
    Arrays.setAll(responses, c -> Math.min(responses[c], longest[c]));
    return governed ? Optional.of(responses) : Optional.empty();
  }

  /** Returns the mean time that a query would run on after the limit. */
  private double secondsBeyond(double limit, int c) {
    double alone = state.secondsAlone(c);
    double queueing = Math.max(0, state.finiteSeconds(c) - alone);
    return alone >= limit
        ? alone + queueing - limit
        : queueing * StrictMath.exp((alone - limit) / queueing);
  }
}
