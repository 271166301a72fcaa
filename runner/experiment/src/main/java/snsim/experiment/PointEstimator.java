package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.SlowRequest;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;
import snsim.experiment.run.AddedClass;
import snsim.experiment.run.CheckedInterval;
import snsim.experiment.run.RunResult;
import snsim.experiment.statistics.ObservedMean;
import snsim.experiment.statistics.Sample;
import snsim.experiment.verdict.ClassVerdict;
import snsim.experiment.verdict.ClassVerdict.JudgedSpan;
import snsim.experiment.verdict.Doubt;
import snsim.kernel.Hashing;
import snsim.kernel.engine.HeldMessages;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Scenario;

/** Gathers a point's replications, in their order, and keeps only what its result needs. */
final class PointEstimator {

  private final PeriodEstimator measured;
  private final List<PeriodEstimator> phases = new ArrayList<>();
  private final Map<Figure, double[]> nodeSums = new EnumMap<>(Figure.class);
  private Scenario scenario;
  private TimeSeries series = TimeSeries.NONE;
  private HeldMessages held = HeldMessages.NONE;
  private List<SlowRequest> slowest = List.of();
  private long fingerprint;
  private boolean stopped;
  private int replications;
  private int measuredReplications;

  /** Takes the scenario as at time 0. A served run may gain shifts and a stop after this. */
  PointEstimator(Scenario scenario) {
    this.scenario = scenario;
    measured = new PeriodEstimator(phases);
  }

  void add(RunResult run) {
    if (replications++ == 0) {
      series = run.series();
    }
    for (AddedClass added : run.addedClasses()) {
      long alone = added.standAloneNanos();
      scenario = ClassRoster.withAbsent(scenario, added.name(), alone > 0 ? alone : null);
    }
    fingerprint = Hashing.combine(fingerprint, run.fingerprint());
    held = held.plus(run.held());
    slowest = SlowRequest.slowest(Stream.concat(slowest.stream(), run.slowest().stream()).toList());
    stopped |= run.stopped();
    measured.add(run.measured(), run.wholeRun());
    measuredReplications += run.byNode().isEmpty() ? 0 : 1;
    run.byNode().forEach((figure, values) -> nodeSums.merge(figure, values, PointEstimator::plus));
    for (int index = 0; index < run.phases().size(); index++) {
      if (index == phases.size()) {
        phases.add(new PeriodEstimator(List.of()));
      }
      CheckedInterval phase = run.phases().get(index);
      phases.get(index).add(phase, phase.interval().total());
      phases.get(index).addSettling(run.settling().get(index));
    }
  }

  MeasuredPoint estimate(List<Parameter> parameters) {
    List<Period> byPhase = new ArrayList<>();
    List<List<ClassVerdict>> phaseVerdicts = new ArrayList<>();
    for (PeriodEstimator phase : phases) {
      List<ClassVerdict> verdicts = phase.judge(scenario, JudgedSpan.PHASE, each -> Doubt.NONE);
      phaseVerdicts.add(verdicts);
      byPhase.add(phase.estimate(verdicts));
    }

    List<ClassVerdict> verdicts =
        measured.judge(
            scenario,
            stopped ? JudgedSpan.STOPPED_PERIOD : JudgedSpan.PERIOD,
            each -> doubtFrom(byPhase, phaseVerdicts, each));
    Period period = measured.estimate(verdicts);
    Map<String, Sample> responseTimes = new LinkedHashMap<>();
    for (ClassVerdict verdict : verdicts) {
      if (period.classes().get(verdict.index()).responseTime().ci95() >= 0) {
        responseTimes.put(verdict.name(), verdict.evidence().times().sample());
      }
    }
    boolean allTimed =
        verdicts.stream()
            .allMatch(
                each -> each.doubt() == Doubt.NO_LOAD || responseTimes.containsKey(each.name()));
    boolean wantsFairness = scenario.run().fairness() && allTimed && !responseTimes.isEmpty();
    FairnessMetric metric =
        wantsFairness ? FairnessMetric.of(responseTimes, scenario) : FairnessMetric.NONE;
    List<String> warnings =
        new PointWarnings(scenario.run(), period, verdicts, byPhase, phaseVerdicts).all();
    if (wantsFairness && metric.samples().isEmpty()) {
      warnings.add("Fairness is unknown: a class completed no request alone. Raise run.duration.");
    }
    WindowEffects window = new WindowEffects(scenario.run().windowNanos(), held);
    warnings.addAll(window.warnings(period, byPhase));
    PointResult result =
        new PointResult(
            parameters,
            period.status(),
            HexFormat.of().toHexDigits(fingerprint),
            window.addTo(metric.addTo(period)),
            byPhase,
            metric.standAloneSeconds(),
            meansByNode(),
            series,
            slowest,
            List.copyOf(warnings));
    return new MeasuredPoint(
        result,
        responseTimes,
        withDrift(metric, verdicts),
        Stream.concat(Stream.of(measured), phases.stream())
            .map(PeriodEstimator::observations)
            .toList());
  }

  /** Observes the fairness figures over time too. */
  private Map<Figure, ObservedMean> withDrift(FairnessMetric metric, List<ClassVerdict> verdicts) {
    Map<String, Sample> overTime = new LinkedHashMap<>();
    for (ClassVerdict each : verdicts) {
      if (metric.standAloneSeconds().containsKey(each.name())) {
        overTime.put(each.name(), each.evidence().observed().overTime());
      }
    }
    Map<Figure, ObservedMean> observed = new EnumMap<>(Figure.class);
    if (!overTime.isEmpty()) {
      FairnessMetric.of(overTime, scenario)
          .samples()
          .forEach(
              (figure, parts) ->
                  observed.put(
                      figure,
                      new ObservedMean(requireNonNull(metric.samples().get(figure)), parts)));
    }
    return observed;
  }

  private Map<Figure, double[]> meansByNode() {
    Map<Figure, double[]> byNode = new EnumMap<>(nodeSums);
    byNode.replaceAll(
        (figure, sums) -> Arrays.stream(sums).map(sum -> sum / measuredReplications).toArray());
    return byNode;
  }

  /**
   * A period with shifts has no steady state of its own, so a class is as settled as it is in the
   * phases in which it has a load. A ramp is not expected to settle, and a phase with too few
   * samples was not tested, so those do not count.
   */
  private static Doubt doubtFrom(
      List<Period> phases, List<List<ClassVerdict>> verdicts, int index) {
    double unsettledLead = 0;
    double saturatedLead = 0;
    for (int each = 0; each < phases.size(); each++) {
      Doubt doubt = verdicts.get(each).get(index).doubt();
      if (doubt == Doubt.NO_LOAD) {
        continue;
      }
      Period phase = phases.get(each);
      ClassResult result = phase.classes().get(index);
      double seconds = phase.toSeconds() - phase.fromSeconds();
      if (doubt != Doubt.RAMP && result.status() != Status.TOO_FEW_SAMPLES) {
        unsettledLead += (result.status() == Status.OK ? -1 : 1) * result.mean(Figure.ARRIVED);
      }
      saturatedLead += result.status() == Status.SATURATED ? seconds : -seconds;
    }
    if (saturatedLead > 0) {
      return Doubt.OVERLOADED_PHASES;
    }
    return unsettledLead > 0 ? Doubt.UNSETTLED_PHASES : Doubt.NONE;
  }

  private static double[] plus(double[] some, double[] more) {
    return IntStream.range(0, some.length).mapToDouble(i -> some[i] + more[i]).toArray();
  }
}
