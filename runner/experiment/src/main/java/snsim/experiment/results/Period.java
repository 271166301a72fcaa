package snsim.experiment.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The figures of a stretch of simulated time: the measured period, or one phase of it.
 *
 * @param classes in the scenario's order
 * @param utilization fractions of the whole machine, for every resource in the enum's order
 * @param versionPoolPages the pages of old versions that the whole machine keeps, on average
 */
public record Period(
    double fromSeconds,
    double toSeconds,
    List<ClassResult> classes,
    Map<Resource, Estimate> utilization,
    Estimate versionPoolPages) {
  /** The period of a point that measured nothing. */
  public static final Period NONE = new Period(0, 0, List.of(), Map.of(), Estimate.NONE);

  /** Returns a resource's utilization. */
  public Estimate utilization(Resource resource) {
    return utilization.getOrDefault(resource, Estimate.NONE);
  }

  /** Finds a class by its name. */
  public Optional<ClassResult> workloadClass(String name) {
    return classes.stream().filter(each -> each.name().equals(name)).findFirst();
  }
}
