package snsim.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.CountText;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;
import snsim.experiment.run.MeasuredInterval;
import snsim.experiment.run.RunResult;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Hashing;
import snsim.workload.scenario.Scenario;

/** Gathers a point's replications, in their order, and keeps only what its result needs. */
final class PointEstimator {
  private final Scenario scenario;
  private final PeriodEstimator measured;
  private final List<PeriodEstimator> phases = new ArrayList<>();
  private final Map<Figure, double[]> nodeSums = new EnumMap<>(Figure.class);
  private TimeSeries series = TimeSeries.NONE;
  private long fingerprint;
  private int replications;
  private int measuredReplications;
  private boolean saturated;
  private boolean settled = true;

  PointEstimator(Scenario scenario) {
    this.scenario = scenario;
    this.measured = new PeriodEstimator(scenario.classNames());
  }

  void add(RunResult run) {
    if (replications++ == 0) {
      series = run.series();
    }
    fingerprint = Hashing.combine(fingerprint, run.fingerprint());
    saturated |= run.saturated();
    settled &= run.settled();
    measured.add(run.measured(), run.wholeRun());
    measuredReplications += run.byNode().isEmpty() ? 0 : 1;
    run.byNode().forEach((figure, values) -> nodeSums.merge(figure, values, PointEstimator::plus));
    for (int index = 0; index < run.phases().size(); index++) {
      if (index == phases.size()) {
        phases.add(new PeriodEstimator(scenario.classNames()));
      }
      MeasuredInterval phase = run.phases().get(index);
      phases.get(index).add(phase, phase.total());
    }
  }

  MeasuredPoint estimate(List<Parameter> parameters) {
    Period period = measured.estimate(saturated);
    Map<String, Sample> responseTimes = new LinkedHashMap<>();
    List<ClassResult> active = new ArrayList<>();
    for (int each = 0; each < period.classes().size(); each++) {
      ClassResult result = period.classes().get(each);
      if (result.hasAnswer()) {
        responseTimes.put(result.name(), measured.observe(Figure.RESPONSE_TIME, each));
      }
      if (!measured.idle(each)) {
        active.add(result);
      }
    }
    Status status = status(active);
    FairnessMetric metric =
        scenario.run().fairness() && status == Status.OK
            ? FairnessMetric.of(responseTimes, scenario)
            : FairnessMetric.NONE;
    Map<Figure, double[]> byNode = new EnumMap<>(nodeSums);
    byNode.replaceAll(
        (figure, sums) -> Arrays.stream(sums).map(sum -> sum / measuredReplications).toArray());
    // Only the last phase is judged for saturation, so earlier ones keep their response times.
    List<Period> byPhase =
        IntStream.range(0, phases.size())
            .mapToObj(index -> phases.get(index).estimate(saturated && index == phases.size() - 1))
            .toList();
    PointResult result =
        new PointResult(
            parameters,
            status,
            HexFormat.of().toHexDigits(fingerprint),
            metric.addTo(period),
            byPhase,
            metric.standAloneSeconds(),
            byNode,
            series,
            warnings(active, status == Status.OK && metric.samples().isEmpty()));
    return new MeasuredPoint(result, responseTimes, metric.samples());
  }

  private static double[] plus(double[] some, double[] more) {
    return IntStream.range(0, some.length).mapToDouble(i -> some[i] + more[i]).toArray();
  }

  private Status status(List<ClassResult> active) {
    if (saturated) {
      return Status.SATURATED;
    }
    return !active.isEmpty() && active.stream().allMatch(ClassResult::hasAnswer)
        ? Status.OK
        : Status.TOO_FEW_SAMPLES;
  }

  private List<String> warnings(List<ClassResult> active, boolean lacksFairness) {
    if (saturated) {
      return List.of("The backlog kept growing: the load exceeds what the machine can serve.");
    }
    List<String> warnings = new ArrayList<>();
    if (active.isEmpty()) {
      warnings.add("No request was measured.");
    }
    if (!settled) {
      warnings.add("Response times still drifted when the warm-up had to end; raise run.duration.");
    }
    Double precision = scenario.run().precision();
    for (ClassResult each : active) {
      if (!each.hasAnswer()) {
        warnings.add(
            "%s completed only %s in the measured period; raise run.duration."
                .formatted(each.name(), CountText.of(each.samples(), "request")));
      } else if (precision != null && !each.responseTime().isWithin(precision)) {
        warnings.add(
            "%s did not reach run.precision; raise run.%s."
                .formatted(each.name(), replications == 1 ? "max-duration" : "replications"));
      }
    }
    if (scenario.run().fairness() && lacksFairness) {
      warnings.add("Fairness is unknown: a class completed no request alone; raise run.duration.");
    }
    return warnings;
  }
}
