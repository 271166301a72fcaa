package snsim.node.trace;

import snsim.kernel.Portable;

/**
 * A step of a query at its coordinator. A query that does not complete leaves no profile, so a
 * trace draws it from these notes.
 *
 * @param request as in {@link snsim.node.meter.WorkOwner}
 * @param pipeline its place in the plan, if the step is a pipeline's
 * @param label the pipeline's operators, if the step opens one
 */
public record QueryNote(
    Milestone milestone,
    long timeNanos,
    long request,
    int workloadClass,
    int pipeline,
    String label)
    implements Portable {
  /** What has happened. */
  public enum Milestone {
    STARTED,
    PIPELINE_OPENED,
    PIPELINE_ENDED,
    /** It was cancelled by its governor, or is restarted to end a deadlock. */
    ABORTED
  }
}
