package snsim.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.control.registry.Policies;
import snsim.predict.Prediction.DominantOmission;

/**
 * What a scenario has that the queueing network leaves out, and whether that matters. For each
 * omission, a rough formula estimates the response times that the classes would have with it.
 */
final class Omissions {
  /**
   * A prediction gets a warning if it is further than this from such an estimate. The aim is an
   * error below 30%, and a rough estimate may show only half of an omission's effect.
   */
  private static final double TOLERANCE = 0.15;

  /** The same for all the omissions together, whose estimates' errors partly cancel. */
  private static final double JOINT_TOLERANCE = 0.2;

  /** A warning names the omissions that are at least this share of the largest. */
  private static final double WORTH_NAMING = 1.0 / 3;

  private final double[] predicted;

  /** By cause, each class's estimated response time. */
  private final Map<String, double[]> estimates = new LinkedHashMap<>();

  Omissions(SteadyState state, Policies policies) {
    predicted = state.responses();
    SlotWaits slots = new SlotWaits(state);
    DiskEffects disks = new DiskEffects(state);
    LoadSwings swings = new LoadSwings(state);
    Stragglers stragglers = new Stragglers(state);
    add("lock waits", new LockConflicts(state).responses());
    add("waits for memory", slots.forMemory());
    add("the frames of scans and packets", swings.withFramesOfStreams());
    add("the multiprogramming level", slots.forMultiprogrammingSlots());
    add("the admission policy", slots.forAdmission(policies));
    add("the resource governor", new GovernedQueries(state).responses());
    add("run.window", new WindowDelays(state).responses());
    add("group commit", disks.withGroupCommit());
    add("the disks' elevator", disks.withElevator());
    add("writing behind", disks.withWriteBehind());
    add("scans that evict each other's read-ahead", disks.withLostReadAhead());
    add("scans that keep step and share their reads", disks.withScansInStep());
    add("caches that are still filling", disks.withColdStart());
    add("skew and slow nodes", stragglers.withUnevenWork());
    add("waits for the slowest node", stragglers.withUnevenQueues());
    add("the other replications' databases", new OtherLayouts(state).responses());
    add("the bursts and the varying sizes in traces", swings.withTraces());
    add("the swings of a cycle", swings.withCycles());
    add("the policies' choices at busy moments", swings.withPoliciesAtBusyMoments());
    add("small errors in the work near saturation", swings.withErrorInWork());
  }

  /** Returns every omission that the scenario has, however small. */
  List<String> causes() {
    return List.copyOf(estimates.keySet());
  }

  /** Returns the omissions that, alone or together, put a class's response time in doubt. */
  List<DominantOmission> dominating(int classIndex) {
    double seconds = predicted[classIndex];
    double largest = 0;
    double together = seconds;
    for (double[] estimate : estimates.values()) {
      largest = Math.max(largest, error(seconds, estimate[classIndex]));
      together *= estimate[classIndex] / seconds;
    }
    List<DominantOmission> dominant = new ArrayList<>();
    if (largest > TOLERANCE || (largest > 0 && error(seconds, together) > JOINT_TOLERANCE)) {
      double least = Math.min(TOLERANCE, WORTH_NAMING * largest);
      estimates.entrySet().stream()
          .filter(each -> error(seconds, each.getValue()[classIndex]) >= least)
          .sorted(Comparator.comparingDouble(each -> -error(seconds, each.getValue()[classIndex])))
          .forEach(each -> dominant.add(warning(each.getKey(), each.getValue()[classIndex])));
    }
    return List.copyOf(dominant);
  }

  private void add(String cause, Optional<double[]> responses) {
    responses.ifPresent(seconds -> estimates.put(cause, seconds));
  }

  /** Returns a prediction's relative error, if an estimate were the truth. */
  private static double error(double predicted, double estimate) {
    return predicted == estimate ? 0 : Math.abs(predicted / estimate - 1);
  }

  private static DominantOmission warning(String cause, double seconds) {
    return new DominantOmission(cause, Double.isFinite(seconds) ? seconds : Double.NaN);
  }
}
