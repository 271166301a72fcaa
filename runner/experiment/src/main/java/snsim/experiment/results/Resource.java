package snsim.experiment.results;

import java.util.Optional;
import java.util.stream.Stream;

/** A kind of resource whose utilization is both measured and predicted. */
public enum Resource {
  CPU(Figure.CPU_UTILIZATION),
  DISK(Figure.DISK_UTILIZATION),
  MEMORY(Figure.MEMORY_UTILIZATION),
  NETWORK(Figure.NETWORK_UTILIZATION);

  public final Figure utilization;

  Resource(Figure utilization) {
    this.utilization = utilization;
  }

  /** Finds the resource whose utilization a figure is. */
  public static Optional<Resource> measuredBy(Figure figure) {
    return Stream.of(values()).filter(each -> each.utilization == figure).findFirst();
  }

  /** Returns the name used in result files. */
  public String key() {
    return utilization.field();
  }
}
