package snsim.experiment.run;

import java.util.List;
import snsim.node.trace.TraceFilter;

/**
 * All that any JVM needs to repeat one run. It is plain data, fit to be serialized.
 *
 * @param scenario the resolved text of one point of a sweep, with its shifts
 * @param files the workload traces that the text names
 * @param replication from 0
 * @param trace which messages the nodes record for {@code --trace}
 */
public record RunRequest(
    String scenario, List<InputFile> files, int replication, TraceFilter trace) {
  /** Describes a run that is not traced. */
  public RunRequest(String scenario, List<InputFile> files, int replication) {
    this(scenario, files, replication, TraceFilter.NOTHING);
  }

  /** Returns the same run of a changed scenario. */
  public RunRequest withScenario(String changed) {
    return new RunRequest(changed, files, replication, trace);
  }

  /** The packed rows of a trace, under the name of the class that replays them. */
  public record InputFile(String name, byte[] content) {}
}
