package snsim.runner.run;

import java.util.List;

/**
 * All that any JVM needs to repeat one run. It is plain data, fit to be serialized.
 *
 * @param scenario the resolved text of one point of a sweep, with its shifts
 * @param files the input files that the text names
 * @param replication from 0
 */
public record RunRequest(String scenario, List<InputFile> files, int replication) {
  /** An input file, under the name that the scenario's text gives it. */
  public record InputFile(String name, byte[] content) {}
}
