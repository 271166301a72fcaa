package snsim.api.output;

import snsim.api.files.Json;
import snsim.experiment.ExecutionFacts;
import snsim.experiment.run.ProgramVersion;
import snsim.experiment.run.Telemetry;
import snsim.kernel.Time;
import snsim.kernel.engine.PartitionReading;

/** The layout of execution.json. */
final class ExecutionJson {
  private ExecutionJson() {}

  static Json of(ExecutionFacts execution) {
    Telemetry total = execution.total();
    Json actors = new Json();
    for (PartitionReading.ActorKind kind : total.actors()) {
      actors.put(
          kind.name(),
          new Json()
              .put("messages", kind.messages())
              .put("timed_messages", kind.timedMessages())
              .put("mean_handler_s", Time.seconds(kind.timedNanos()) / kind.timedMessages()));
    }
    return new Json()
        .put("version", ProgramVersion.number())
        .put("java", System.getProperty("java.version"))
        .put("wall_s", execution.wallSeconds())
        .put("simulated_s", Time.seconds(total.simulatedNanos()))
        .put("follow_up_s", Time.seconds(total.followUpNanos()))
        .put("events", total.events())
        .put("windows", total.windows())
        .put("partitions", total.partitions())
        .put("workers", execution.workers())
        .put("runs", execution.runs())
        .put("resumed_runs", execution.resumedRuns())
        .put("waiting_s", Time.seconds(total.waitingNanos()))
        .put("actors", actors);
  }
}
