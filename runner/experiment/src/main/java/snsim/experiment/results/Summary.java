package snsim.experiment.results;

import java.util.List;

/**
 * All that a scenario determines. Nothing here depends on partitions, threads or workers.
 *
 * @param points in the order of the study's points
 */
public record Summary(String name, List<PointResult> points, List<Comparison> comparisons) {
  /** Returns the points that have no figures because a run failed. */
  public List<PointResult> failures() {
    return points.stream().filter(point -> point.status() == Status.FAILED).toList();
  }
}
