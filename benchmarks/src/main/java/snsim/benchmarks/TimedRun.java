package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * What a run's execution.json says.
 *
 * @param wallSeconds without starting the JVM, waiting for workers, or building the first model
 * @param simulatedSeconds with the follow-up, which early builds do not have
 */
record TimedRun(double wallSeconds, double simulatedSeconds, double events) {
  static TimedRun of(JsonNode execution) {
    return new TimedRun(
        execution.required("wall_s").asDouble(),
        execution.required("simulated_s").asDouble() + execution.path("follow_up_s").asDouble(0),
        execution.required("events").asDouble());
  }

  /** Returns the simulated seconds in a second. */
  double speed() {
    return simulatedSeconds / wallSeconds;
  }

  double nanosPerEvent() {
    return 1e9 * wallSeconds / events;
  }

  /** Returns the part of this run that a shorter run of the same scenario lacks. */
  TimedRun after(TimedRun start) {
    return new TimedRun(
        wallSeconds - start.wallSeconds,
        simulatedSeconds - start.simulatedSeconds,
        events - start.events);
  }
}
