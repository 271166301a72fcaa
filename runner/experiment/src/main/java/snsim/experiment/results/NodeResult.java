package snsim.experiment.results;

/** One node's utilizations over the measured period, averaged over the replications. */
public record NodeResult(int node, double cpu, double disk, double memory, double network) {
  /** Returns one resource's utilization. */
  public double utilization(Resource resource) {
    return switch (resource) {
      case CPU -> cpu;
      case DISK -> disk;
      case MEMORY -> memory;
      case NETWORK -> network;
    };
  }
}
