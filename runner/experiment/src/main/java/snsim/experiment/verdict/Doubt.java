package snsim.experiment.verdict;

import snsim.experiment.results.Status;

/** Why a class has the status that it has, in a period or a phase. */
public enum Doubt {
  /** There is none. */
  NONE(Status.OK),
  /** The scenario gives the class no requests, so there is nothing to measure. */
  NO_LOAD(Status.OK),
  /** The backlog kept growing. */
  OVERLOAD(Status.SATURATED),
  /** The governor cancelled so many requests that too few completed. */
  CANCELLED(Status.TOO_FEW_SAMPLES),
  /** A class of higher priority keeps a resource so busy that too few requests completed. */
  STARVED(Status.TOO_FEW_SAMPLES),
  /** Too few requests completed, for how much their times vary. */
  FEW_REQUESTS(Status.TOO_FEW_SAMPLES),
  /** The requests arrived within too few slices of time for an interval. */
  FEW_SLICES(Status.TOO_FEW_SAMPLES),
  /** The backlog kept growing in some replications, but not in most. */
  SOMETIMES_OVERLOADED(Status.UNSETTLED),
  /** Requests that had not ended may hide much of the true mean. */
  UNFINISHED(Status.UNSETTLED),
  /** The buffers were still filling for the first time. */
  COLD_BUFFERS(Status.UNSETTLED),
  /** The hit rate was still changing. */
  HIT_RATE_TREND(Status.UNSETTLED),
  /** The number of requests in flight was still changing. */
  BACKLOG_TREND(Status.UNSETTLED),
  /** The class was still working off a backlog from before. */
  DRAINING(Status.UNSETTLED),
  /** The response time was still changing. */
  RESPONSE_TREND(Status.UNSETTLED),
  /** A resource is so busy that its queue swings too slowly for a run of this length. */
  NEAR_SATURATION(Status.UNSETTLED),
  /** The run holds too few of another class's long requests, which this class waits behind. */
  RARE_LONG_REQUESTS(Status.UNSETTLED),
  /**
   * The period is only a few times as long as the requests, many of which are in flight together.
   */
  OVERLAPPING_REQUESTS(Status.UNSETTLED),
  /** The class cannot settle, because the backlog of another one keeps growing. */
  BESIDE_OVERLOAD(Status.UNSETTLED),
  /** The class was saturated for most of the time, although not at the end. */
  OVERLOADED_PHASES(Status.UNSETTLED),
  /** The response time swings so slowly that the run holds few independent observations. */
  CORRELATED(Status.UNSETTLED),
  /** More requests arrived in unsettled or saturated phases than in settled ones. */
  UNSETTLED_PHASES(Status.UNSETTLED),
  /** The phase is a ramp, and so has no steady state. */
  RAMP(Status.UNSETTLED),
  /** The load repeats, and the only replication holds too few of its cycles for an interval. */
  FEW_CYCLES(Status.UNSETTLED);

  public final Status status;

  Doubt(Status status) {
    this.status = status;
  }

  /** Whether the run was still on its way to a steady state, so that waiting would help. */
  public boolean needsWarmup() {
    return this == COLD_BUFFERS
        || this == HIT_RATE_TREND
        || this == BACKLOG_TREND
        || this == DRAINING
        || this == RESPONSE_TREND;
  }

  /** Whether a longer measured period would help. */
  public boolean needsLength() {
    return this == FEW_REQUESTS
        || this == NEAR_SATURATION
        || this == RARE_LONG_REQUESTS
        || this == OVERLAPPING_REQUESTS
        || this == CORRELATED;
  }

  /** Whether the class has an interval that a longer measured period would narrow. */
  public boolean improvesWithLength() {
    return this == NONE || status == Status.UNSETTLED;
  }

  /** Whether another class's overload would cause this, so that no longer run could remove it. */
  public boolean followsFromOverload() {
    return status == Status.UNSETTLED
        && this != COLD_BUFFERS
        && (needsWarmup() || needsLength() || this == UNFINISHED);
  }
}
