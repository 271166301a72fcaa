package snsim.predict;

import java.util.Optional;
import snsim.kernel.Time;
import snsim.workload.scenario.Scenario;

/** Estimates what {@code run.window} adds. The prediction itself is for an exact run. */
record WindowDelays(SteadyState state) {
  /** Returns the longest time for which a scenario's window can hold a message back. */
  static double longestSeconds(Scenario scenario) {
    Long window = scenario.run().windowNanos();
    long latency = scenario.machine().network().latencyNanos();
    return window == null ? 0 : Time.seconds(Math.max(0, window - latency));
  }

  /**
   * Returns each class's response time if every message is held for the longest time. A quick reply
   * nearly is, since the request that it answers arrived at the start of a window.
   */
  Optional<double[]> responses() {
    double seconds = longestSeconds(state.platform().scenario());
    if (seconds == 0) {
      return Optional.empty();
    }
    WorkChange change = new WorkChange(state);
    for (int c = 0; c < state.classCount(); c++) {
      change.delay(c, seconds * state.work(c).counts().messagesInSeries);
    }
    return Optional.of(change.responses());
  }
}
