package snsim.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.experiment.results.Resource;
import snsim.predict.demand.LoadConditions;
import snsim.predict.queueing.JobClass;
import snsim.predict.queueing.StationDemand;

/** A trial change to each class's work: a further delay, and factors on its service times. */
final class WorkChange {
  /** Less than this share of a time is not worth solving the network for. */
  private static final double NEGLIGIBLE = 0.005;

  /** Stands for a wait without end, which a closed class cannot be solved with. */
  private static final double ENDLESS_SECONDS = 1e12;

  private final SteadyState state;
  private final double[] delays;
  private final double[][] factors;
  private boolean empty = true;

  WorkChange(SteadyState state) {
    this.state = state;
    delays = new double[state.classCount()];
    factors = new double[delays.length][Resource.values().length];
    for (double[] byResource : factors) {
      Arrays.fill(byResource, 1);
    }
  }

  /** Adds a delay, which is negative for a saving and infinite if the class cannot keep up. */
  void delay(int classIndex, double seconds) {
    delays[classIndex] += seconds;
    empty &= Math.abs(seconds) <= NEGLIGIBLE * state.finiteSeconds(classIndex);
  }

  void scale(int classIndex, Resource resource, double factor) {
    factors[classIndex][resource.ordinal()] *= factor;
    empty &= Math.abs(factor - 1) <= NEGLIGIBLE;
  }

  void scaleAll(int classIndex, double factor) {
    Bottleneck.CANDIDATES.forEach(resource -> scale(classIndex, resource, factor));
  }

  /** Returns each class's response time after the change; infinite if it is saturated. */
  double[] responses() {
    if (empty) {
      return state.responses();
    }
    return withEndlessWaits(state.responsesOf(this::applyTo));
  }

  /**
   * Returns the response times after the delays alone, and estimates the work anew. That matters
   * where a class that is held up leaves the caches to the others.
   */
  double[] responsesWithNewWork() {
    if (empty) {
      return state.responses();
    }
    double[] finite = Arrays.stream(delays).map(each -> Math.min(ENDLESS_SECONDS, each)).toArray();
    LoadConditions delayed =
        new SteadyState(state.platform(), state.assumed(), finite).conditions();
    LoadConditions conditions = state.assumed().withRatesOf(delayed);
    return withEndlessWaits(new SteadyState(state.platform(), conditions, finite).responses());
  }

  private double[] withEndlessWaits(double[] responses) {
    Arrays.setAll(responses, c -> Double.isInfinite(delays[c]) ? delays[c] : responses[c]);
    return responses;
  }

  private JobClass applyTo(int classIndex) {
    JobClass jobs = state.jobs(classIndex);
    List<StationDemand> demands = new ArrayList<>();
    for (StationDemand demand : jobs.demands()) {
      demands.add(demand.times(factors[classIndex][state.resourceOf(demands.size()).ordinal()]));
    }
    return jobs.doing(jobs.delaySeconds() + Math.min(ENDLESS_SECONDS, delays[classIndex]), demands);
  }
}
