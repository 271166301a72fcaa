package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import snsim.experiment.results.Settling;
import snsim.experiment.results.Settling.SettlingOutcome;
import snsim.experiment.statistics.SettlingRule;
import snsim.experiment.totals.FollowedRequests;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.ResponseCurve;
import snsim.experiment.verdict.Doubt;
import snsim.experiment.verdict.Symptoms;
import snsim.node.meter.EndedRequests;
import snsim.node.meter.MeterReading;
import snsim.workload.reader.Shift;

/** Follows each class's response time after each shift of a run, and says when it settled. */
final class SettlingWatch {
  /** Requests that have not ended are missing from the curves, and they are the slow ones. */
  private static final double MOST_UNFINISHED = 0.05;

  private record WatchedPhase(Shift start, List<ResponseCurve> curves) {}

  private final long durationNanos;
  private final NavigableMap<Long, WatchedPhase> phases = new TreeMap<>();

  SettlingWatch(long durationNanos) {
    this.durationNanos = durationNanos;
  }

  /** Begins a phase, before any of its requests has ended. */
  void begin(Shift start) {
    phases.put(start.atNanos(), new WatchedPhase(start, new ArrayList<>()));
  }

  /** Takes in the requests that a reading reports as ended. */
  void collect(MachineMeters meters) {
    for (MeterReading node : phases.isEmpty() ? List.<MeterReading>of() : meters.nodes()) {
      EndedRequests ended = node.ended();
      for (int i = 0; i < ended.size(); i++) {
        Map.Entry<Long, WatchedPhase> phase = phases.floorEntry(ended.arrivalNanos()[i]);
        if (phase != null) {
          curve(phase.getValue(), ended.workloadClass()[i])
              .add(ended.arrivalNanos()[i] - phase.getKey(), ended.responseNanos()[i]);
        }
      }
    }
  }

  /** Returns each class's settling in a phase, counted from its shift even in the warm-up. */
  List<Settling> of(CheckedInterval phase) {
    return IntStream.range(0, phase.symptoms().size()).mapToObj(each -> of(phase, each)).toList();
  }

  private Settling of(CheckedInterval phase, int workloadClass) {
    Map.Entry<Long, WatchedPhase> watched = phases.floorEntry(phase.interval().fromNanos());
    if (watched == null) {
      return Settling.none(SettlingOutcome.NO_SHIFT);
    }
    SettlingOutcome ruledOut = ruledOut(watched.getValue().start(), phase, workloadClass);
    if (ruledOut != SettlingOutcome.SETTLED) {
      return Settling.none(ruledOut);
    }
    SettlingRule rule =
        curve(watched.getValue(), workloadClass)
            .upTo(phase.interval().toNanos() - watched.getKey());
    if (!rule.hasLevel()) {
      return Settling.none(SettlingOutcome.FEW_REQUESTS);
    }
    OptionalDouble seconds = rule.settlingSeconds();
    return seconds.isPresent()
        ? new Settling(SettlingOutcome.SETTLED, seconds.getAsDouble())
        : Settling.none(SettlingOutcome.STILL_CHANGING);
  }

  private static SettlingOutcome ruledOut(Shift start, CheckedInterval phase, int workloadClass) {
    Symptoms symptoms = phase.symptoms().get(workloadClass);
    FollowedRequests requests = phase.interval().requests().get(workloadClass);
    if (start.isRamp()) {
      return SettlingOutcome.RAMP;
    } else if (symptoms.doubt() == Doubt.NO_LOAD || requests.count() == 0) {
      return SettlingOutcome.NO_LOAD;
    } else if (symptoms.doubt() == Doubt.OVERLOAD) {
      return SettlingOutcome.SATURATED;
    } else if (!symptoms.steadyInputs() || start.scenario().cycleNanos() > 0) {
      return SettlingOutcome.VARYING_LOAD;
    }
    return (double) requests.unfinished() > MOST_UNFINISHED * (double) requests.count()
        ? SettlingOutcome.UNFINISHED
        : SettlingOutcome.SETTLED;
  }

  private ResponseCurve curve(WatchedPhase phase, int workloadClass) {
    while (phase.curves().size() <= workloadClass) {
      phase.curves().add(new ResponseCurve(durationNanos));
    }
    return phase.curves().get(workloadClass);
  }
}
