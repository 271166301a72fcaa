package snsim.cluster.files;

import java.util.List;
import snsim.node.trace.TraceFilter;

/** A run's request without the contents of its files, which the worker already has. */
public record ShippedRequest(
    String scenario, List<FileName> files, int replication, TraceFilter trace) {
  /** The name that the scenario gives a file, and the digest under which the worker keeps it. */
  public record FileName(String name, String digest) {}
}
