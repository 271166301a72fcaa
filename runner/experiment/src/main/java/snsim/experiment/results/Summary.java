package snsim.experiment.results;

import java.util.List;

/**
 * All that a scenario determines. Nothing here depends on partitions, threads or workers.
 *
 * @param points in the order of the study's points
 */
public record Summary(
    String name,
    List<PointResult> points,
    List<Comparison> comparisons,
    List<SettlingComparison> settling) {
  /** Describes a study that has no alternatives to compare after a shift. */
  public Summary(String name, List<PointResult> points, List<Comparison> comparisons) {
    this(name, points, comparisons, List.of());
  }

  /** Returns the points that have no figures because a run failed. */
  public List<PointResult> failures() {
    return points.stream().filter(point -> point.status() == Status.FAILED).toList();
  }
}
