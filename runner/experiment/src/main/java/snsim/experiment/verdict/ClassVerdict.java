package snsim.experiment.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import snsim.experiment.results.Combination;
import snsim.experiment.results.CountText;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.experiment.totals.TotalsHistory;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/**
 * The verdict on one class in one period or phase, with the warnings that explain it.
 *
 * @param scenario as at time 0
 * @param index the class's place in the scenario
 * @param nanos the length of the period or phase
 */
public record ClassVerdict(
    Doubt doubt,
    ClassEvidence evidence,
    Scenario scenario,
    int index,
    long nanos,
    JudgedSpan span) {
  /** From this utilization on, a run cannot tell a stable load from a slight overload. */
  private static final double BORDERLINE = 0.97;

  /** What was judged. A user lengthens each in another way. */
  public enum JudgedSpan {
    PERIOD,
    STOPPED_PERIOD,
    PHASE
  }

  /** Returns the status. */
  public Status status() {
    return doubt.status;
  }

  /** Returns the class's name. */
  public String name() {
    return scenario.classNames().get(index);
  }

  /** Returns the class's status as a clause, such as "joins is unsettled". */
  public String headline() {
    return name() + (status() == Status.TOO_FEW_SAMPLES ? " has " : " is ") + status().words();
  }

  /** Returns the warning that gives the cause of the status and a remedy, unless it is ok. */
  public Optional<String> explanation() {
    return status() == Status.OK
        ? Optional.empty()
        : Optional.of(headline() + ": " + causeAndRemedy());
  }

  /** Returns what else a reader of the class's response times must know. */
  public List<String> caveats() {
    ResponseTimes times = evidence.times();
    List<String> caveats = new ArrayList<>();
    if (doubt == Doubt.OVERLOAD || times.count(Counter.COMPLETED) == 0) {
      return caveats;
    }
    if (times.count(Counter.CANCELLED) > 0) {
      caveats.add(
          name()
              + ": its governor cancelled "
              + ofAll(Counter.CANCELLED)
              + ". They count with their time until then, so the response times are lower bounds.");
    }
    if (times.count(Counter.IN_FLIGHT) > 0 && doubt != Doubt.UNFINISHED) {
      caveats.add(name() + ": " + unfinished());
    }
    for (Figure figure : Figure.combinedAs(Combination.PERCENTILE)) {
      if (status() == Status.OK && Double.isNaN(evidence.percentile(figure.percentile()).ci95())) {
        String which =
            figure.field() + (figure == Figure.P99 ? " rests" : " and higher percentiles rest");
        caveats.add(
            "%s: %s on too few samples for an interval. Raise %s until there are %s."
                .formatted(
                    name(),
                    which,
                    replays() ? "run.replications" : "run.duration or run.replications",
                    ResponseTimes.samplesFor(figure.percentile())));
        break;
      }
    }
    return caveats;
  }

  private String causeAndRemedy() {
    CongestionText congestion = new CongestionText(evidence.congestion());
    return switch (doubt) {
      case NONE, NO_LOAD -> "";
      case OVERLOAD ->
          "its backlog kept growing, because " + congestion.cause() + ". " + congestion.relief();
      case CANCELLED ->
          "its governor cancelled %s. Raise workload.%s.query.governor.time-limit."
              .formatted(ofAll(Counter.CANCELLED), name());
      case STARVED ->
          "its requests were starved, because %s. Give both classes the same priority, or lower the load of %s."
              .formatted(congestion.cause(), evidence.congestion().servedFirst());
      case FEW_REQUESTS -> fewRequests();
      case FEW_SLICES ->
          span == JudgedSpan.STOPPED_PERIOD
              ? "the run was stopped too early for an interval. Let it go on for a twentieth of run.duration, or lower that."
              : "its requests arrived within too short a part of the measured period for an interval. "
                  + (span == JudgedSpan.PHASE ? "Lengthen the phase, or raise" : "Raise")
                  + " run.replications.";
      case SOMETIMES_OVERLOADED ->
          "its backlog kept growing in some replications." + pileUp() + " " + lengthen();
      case UNFINISHED -> unfinished();
      case COLD_BUFFERS ->
          "the buffers were still filling, so it read the disks more than it would in the long run. "
              + (scenario.run().warmBuffers() ? waitLonger() : "Set run.warm-buffers = true.");
      case HIT_RATE_TREND -> "its hit rate was still changing. " + waitLonger();
      case BACKLOG_TREND ->
          "the number of its requests in flight was still changing."
              + pileUp()
              + " "
              + waitLonger();
      case RESPONSE_TREND ->
          "its response time was still changing." + pileUp() + " " + waitLonger();
      case NEAR_SATURATION -> nearSaturation(congestion);
      case DRAINING -> "it was still working off an earlier backlog. " + waitLonger();
      case RARE_LONG_REQUESTS ->
          "it waits behind the long requests of %s, and a run of this length has too few of those. %s"
              .formatted(evidence.longClass(), lengthen());
      case OVERLAPPING_REQUESTS ->
          "the measured time is only a few times as long as its requests."
              + queued()
              + " "
              + lengthen();
      case BESIDE_OVERLOAD ->
          "it cannot settle beside a class that is saturated. End that overload first.";
      case OVERLOADED_PHASES ->
          "it was saturated for most of the time in which it had a load, so read its phases.";
      case CORRELATED ->
          "its response time swings too slowly for a run of this length."
              + pileUp()
              + " "
              + lengthen();
      case UNSETTLED_PHASES ->
          "more of its requests arrived in unsettled or saturated phases than in settled ones, so read its phases.";
      case RAMP -> "a ramp has no steady state, so its figures are means over settings that moved.";
      case FEW_CYCLES ->
          "the measured time holds fewer than %s cycles of the load, so its intervals cannot tell chance from the cycle. Measure more cycles, or raise run.replications."
              .formatted(TotalsHistory.LEAST_CYCLES);
    };
  }

  private String fewRequests() {
    long completed = evidence.times().count(Counter.COMPLETED);
    String count =
        completed == 0
            ? "it completed no request"
            : "it completed only " + CountText.of(completed, "request");
    if (replays()) {
      return count + " of its trace. For an interval, raise run.replications.";
    }
    boolean varied = completed >= ResponseTimes.LEAST_SAMPLES;
    return count + (varied ? ", whose times vary widely." : ".") + queued() + " " + lengthen();
  }

  private String nearSaturation(CongestionText congestion) {
    long percent = Math.round(100 * evidence.load());
    if (evidence.load() >= BORDERLINE) {
      return "its load is so near the machine's limit that it may be an overload."
          + pileUp()
          + " "
          + congestion.relief();
    }
    return "what it queues for has a load of %s%%, at which queues swing too slowly for a run of this length.%s %s"
        .formatted(percent, queued(), lengthen());
  }

  private String unfinished() {
    String which =
        evidence.times().count(Counter.IN_FLIGHT) > 0
            ? ofAll(Counter.IN_FLIGHT)
            : CountText.of(evidence.leftOver(), "earlier request");
    String remedy =
        span != JudgedSpan.STOPPED_PERIOD
            ? "Raise run.follow-up to see them end."
            : "Let the run go on to see them end.";
    return which
        + " had not ended when the run did, so the response times are lower bounds."
        + pileUp()
        + " "
        + remedy;
  }

  /** Names a queue for memory, locks or slots, which no utilization would show. */
  private String queued() {
    return evidence.congestion().waiting() > 0 ? pileUp() : "";
  }

  private String pileUp() {
    Congestion congestion = evidence.congestion();
    return congestion.obstacle() == null
        ? ""
        : " At the worst, " + new CongestionText(congestion).cause() + ".";
  }

  private String waitLonger() {
    if (span == JudgedSpan.STOPPED_PERIOD && scenario.run().autoWarmup()) {
      return lengthen();
    }
    if (span == JudgedSpan.PHASE) {
      return "Lengthen the phase, so that its start counts for less.";
    }
    return scenario.run().autoWarmup()
        ? "The automatic warm-up gave up; raise run.duration, or let it wait with a long run.max-duration."
        : "Raise run.warmup and run.duration, or set run.warmup = auto.";
  }

  private String lengthen() {
    if (span == JudgedSpan.STOPPED_PERIOD) {
      return "Let the run go on for longer.";
    }
    double needed =
        Math.max(
            (double) nanos, span == JudgedSpan.PHASE ? 0 : (double) scenario.run().durationNanos());
    needed =
        Math.max(
            needed,
            Math.min(
                (double) Time.LIMIT / 10,
                (double) nanos * Math.min(1000, evidence.lengthNeeded())));
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(1, needed))));
    double round =
        power * (needed <= power ? 1 : needed <= 2 * power ? 2 : needed <= 5 * power ? 5 : 10);
    return (span == JudgedSpan.PHASE ? "Lengthen the phase to " : "Raise run.duration to ")
        + Quantity.TIME.format(round)
        + " or more.";
  }

  private boolean replays() {
    return scenario.classes().get(index).arrivals().trace() != null;
  }

  private String ofAll(Counter fate) {
    return CountText.of(evidence.times().count(fate))
        + " of its "
        + CountText.of(evidence.times().count(), "request");
  }
}
