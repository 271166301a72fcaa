package snsim.runner.run;

import java.util.List;

/**
 * All that any JVM needs to repeat one run. It is plain data, fit to be serialized.
 *
 * @param scenario the resolved text of one point of a sweep, with its shifts
 * @param files the traces that the text names
 * @param replication from 0
 */
public record RunRequest(String scenario, List<InputFile> files, int replication) {
  /** Returns the same run of a changed scenario. */
  public RunRequest withScenario(String changed) {
    return new RunRequest(changed, files, replication);
  }

  /** The packed rows of a trace, under the name of the class that replays them. */
  public record InputFile(String name, byte[] content) {}
}
