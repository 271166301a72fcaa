package snsim.predict;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyFailure;
import snsim.experiment.results.Resource;
import snsim.predict.Prediction.Balance;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.predict.demand.ServiceDemand;
import snsim.predict.queueing.Solution;
import snsim.workload.reader.Study;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;

/**
 * Predicts a scenario's steady state. The work of a request depends on the load, and the load on
 * the work, so the predictor starts from an idle machine and solves the network a few times over.
 */
public final class Predictor {
  private static final int ROUNDS = 8;

  /** A request that moves fewer pages than this has its data in memory; the rest is rounding. */
  private static final double NEGLIGIBLE_PAGES = 1e-4;

  private final Policies policies;
  private final Function<Scenario, Map<String, ReplayedRequests>> traces;

  /** Creates a predictor that asks the given policies for degrees and memory. */
  public Predictor(Policies policies) {
    this(policies, scenario -> Map.of());
  }

  /** Creates a predictor for a study's scenarios, which may replay its traces. */
  public Predictor(Policies policies, Study study) {
    this(policies, study.traces()::replays);
  }

  private Predictor(Policies policies, Function<Scenario, Map<String, ReplayedRequests>> traces) {
    this.policies = policies;
    this.traces = traces;
  }

  /**
   * Returns a scenario's prediction.
   *
   * @throws PolicyFailure if a policy throws or gives an impossible answer
   */
  public Prediction predict(Scenario scenario) {
    return predict(scenario, scenario);
  }

  /**
   * Returns the prediction for the classes that are there in one phase of a run.
   *
   * @param start the scenario at time 0, which fixes where the data lies and what the traces hold
   * @throws PolicyFailure if a policy throws or gives an impossible answer
   */
  public Prediction predict(Scenario start, Scenario phase) {
    Scenario scenario = ClassRoster.present(phase);
    Platform platform = Platform.of(start, scenario, policies, replays(start, scenario));
    LoadConditions conditions = LoadConditions.idle(platform);
    SteadyState idle = new SteadyState(platform, conditions);
    SteadyState loaded = idle;
    for (int round = 0; round < ROUNDS && !scenario.onlySteps(); round++) {
      conditions = conditions.halfwayTo(loaded.conditions());
      loaded = new SteadyState(platform, conditions);
    }
    List<Prediction.ClassPrediction> classes = new ArrayList<>();
    Omissions omissions = new Omissions(loaded, policies);
    boolean saturated = false;
    for (int c = 0; c < scenario.workload().size(); c++) {
      classes.add(ofClass(platform, c, loaded, idle.secondsAlone(c), omissions.dominating(c)));
      saturated |= Double.isNaN(classes.get(c).responseSeconds());
    }
    return new Prediction(
        loaded.solution().method(),
        loaded.solution().exact() && ProductForm.describes(scenario) && scenario.cycleNanos() == 0,
        classes,
        means(loaded.utilizations()),
        Bottleneck.among(loaded.utilizations()),
        saturated,
        omissions.causes());
  }

  /** Returns the prediction, or nothing if a policy fails, which must not cost a run its report. */
  public Optional<Prediction> tryToPredict(Scenario start, Scenario phase) {
    try {
      return Optional.of(predict(start, phase));
    } catch (PolicyFailure e) {
      return Optional.empty();
    }
  }

  private Map<String, ReplayedRequests> replays(Scenario start, Scenario phase) {
    Map<String, ReplayedRequests> replays = new TreeMap<>();
    traces
        .apply(start)
        .forEach(
            (name, replay) -> {
              WorkloadClass work = phase.workload().get(name);
              if (work != null && work.arrivals().trace() != null) {
                replays.put(name, new ReplayedRequests(work, replay.rows()));
              }
            });
    return replays;
  }

  private static Prediction.ClassPrediction ofClass(
      Platform platform,
      int index,
      SteadyState loaded,
      double secondsAlone,
      List<Prediction.DominantOmission> warnings) {
    Solution.ClassSolution flow = loaded.solution().classes().get(index);
    ServiceDemand work = loaded.work(index);
    boolean steady = Double.isFinite(flow.responseSeconds());
    return new Prediction.ClassPrediction(
        platform.scenario().classNames().get(index),
        steady ? flow.responseSeconds() : Double.NaN,
        secondsAlone,
        steady ? flow.throughput() : Double.NaN,
        Double.isFinite(flow.greatestThroughput()) ? flow.greatestThroughput() : Double.NaN,
        work.counts().joinProcessors / work.counts().joins,
        work.counts().tempPages,
        balance(platform, work),
        warnings);
  }

  /** The balance of Pirahesh et al. (1990): disk time for each unit of CPU time. */
  private static Balance balance(Platform platform, ServiceDemand work) {
    double cpuSeconds = 0;
    double diskSeconds = 0;
    int busiest = 0;
    for (int node = 0; node < platform.nodes(); node++) {
      double own = work.at(Resource.DISK, node).seconds();
      cpuSeconds += work.at(Resource.CPU, node).seconds();
      diskSeconds += own;
      busiest = own > work.at(Resource.DISK, busiest).seconds() ? node : busiest;
    }
    ServiceDemand.WorkCounts counts = work.counts();
    if (counts.pages > 0 && counts.pages < NEGLIGIBLE_PAGES) {
      return new Balance(Double.NaN, 0, Double.NaN, Double.NaN);
    }
    double perPage = counts.pages > 0 ? counts.instructions / counts.pages : Double.NaN;
    CpuSettings cpu = platform.hardware().get(busiest).cpu();
    double pagesPerSecond = perPage > 0 ? cpu.mips() * 1e6 * cpu.speed() / perPage : Double.NaN;
    return new Balance(
        perPage,
        cpuSeconds > 0 ? diskSeconds / cpuSeconds : Double.NaN,
        pagesPerSecond * work.secondsPerPage(busiest, true),
        pagesPerSecond * work.secondsPerPage(busiest, false));
  }

  private static Map<Resource, Double> means(Map<Resource, double[]> byNode) {
    Map<Resource, Double> means = new EnumMap<>(Resource.class);
    for (Map.Entry<Resource, double[]> resource : byNode.entrySet()) {
      double sum = 0;
      for (double level : resource.getValue()) {
        sum += level;
      }
      means.put(resource.getKey(), sum / resource.getValue().length);
    }
    return means;
  }
}
