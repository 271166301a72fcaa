package snsim.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.workload.scenario.Scenario;

/**
 * How evenly the classes suffer from sharing the machine (Mehta and DeWitt, VLDB 1993). A class's
 * slowdown is its mean response time over its mean response time when it runs alone.
 */
record FairnessMetric(Map<String, Double> standAloneSeconds, Map<Figure, Sample> samples) {
  static final FairnessMetric NONE = new FairnessMetric(Map.of(), Map.of());

  /**
   * Observes the metric, unless a class lacks a stand-alone time. The intervals treat the
   * stand-alone times as exact.
   *
   * @param responseTimes samples of equal size, observed in the same replications or batches
   */
  static FairnessMetric of(Map<String, Sample> responseTimes, Scenario scenario) {
    Map<String, Double> alone = new LinkedHashMap<>();
    List<Sample> slowdowns = new ArrayList<>();
    for (Map.Entry<String, Sample> each : responseTimes.entrySet()) {
      Long nanos = scenario.workloadClass(each.getKey()).standAloneTimeNanos();
      if (nanos == null) {
        return NONE;
      }
      double seconds = Time.seconds(nanos);
      alone.put(each.getKey(), seconds);
      double[] times = each.getValue().values();
      slowdowns.add(each.getValue().map(i -> times[i] / seconds));
    }
    Sample means = new Sample(slowdowns.stream().mapToDouble(Sample::mean).toArray());
    int size = slowdowns.get(0).values().length;
    double[] deviations = new double[size];
    double[] changes = new double[size];
    for (int i = 0; i < size; i++) {
      int observation = i;
      Sample observed =
          new Sample(slowdowns.stream().mapToDouble(each -> each.values()[observation]).toArray());
      deviations[i] = deviationNear(means, observed);
      changes[i] = observed.mean() - 1;
    }
    return new FairnessMetric(
        alone,
        Map.of(
            Figure.FAIRNESS,
            slowdowns.get(0).map(i -> deviations[i]),
            Figure.MEAN_CHANGE,
            slowdowns.get(0).map(i -> changes[i])));
  }

  /** Returns the measured period with the metric's figures added. */
  Period addTo(Period period) {
    Map<Figure, Estimate> figures = new EnumMap<>(period.figures());
    samples.forEach((figure, sample) -> figures.put(figure, sample.estimate()));
    return new Period(
        period.fromSeconds(), period.toSeconds(), period.classes(), figures, period.diagnosis());
  }

  /**
   * Returns the standard deviation of the slowdowns in one batch, to first order around their
   * means. Over all batches these values average to the deviation of the means. Each batch's plain
   * deviation would also count its sampling noise as unfairness.
   */
  private static double deviationNear(Sample means, Sample observed) {
    int classes = means.values().length;
    if (classes < 2 || means.deviation() == 0) {
      return 0;
    }
    double product = 0;
    for (int each = 0; each < classes; each++) {
      product += (means.values()[each] - means.mean()) * observed.values()[each];
    }
    return product / (classes - 1) / means.deviation();
  }
}
