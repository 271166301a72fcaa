package snsim.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.Fairness;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.workload.scenario.Scenario;

/**
 * Mehta and DeWitt's fairness and mean change, from each class's slowdown against running alone.
 */
record FairnessMetric(Map<String, Double> standAloneSeconds, Sample deviation, Sample meanChange) {
  static final FairnessMetric NONE = new FairnessMetric(Map.of(), Sample.EMPTY, Sample.EMPTY);

  /**
   * Observes the metric, unless a class lacks a stand-alone time. The intervals take those times as
   * exact.
   *
   * @param responseTimes samples of equal size, observed in the same replications or batches
   */
  static FairnessMetric of(Map<String, Sample> responseTimes, Scenario scenario) {
    Map<String, Double> alone = new LinkedHashMap<>();
    List<Sample> ratios = new ArrayList<>();
    for (Map.Entry<String, Sample> each : responseTimes.entrySet()) {
      Long nanos = scenario.workloadClass(each.getKey()).standAloneTimeNanos();
      if (nanos == null) {
        return NONE;
      }
      double seconds = Time.seconds(nanos);
      alone.put(each.getKey(), seconds);
      ratios.add(
          new Sample(
              Arrays.stream(each.getValue().values()).map(time -> time / seconds).toArray()));
    }
    Sample means = new Sample(ratios.stream().mapToDouble(Sample::mean).toArray());
    int size = ratios.get(0).values().length;
    double[] deviations = new double[size];
    double[] changes = new double[size];
    for (int i = 0; i < size; i++) {
      int observation = i;
      Sample observed =
          new Sample(ratios.stream().mapToDouble(ratio -> ratio.values()[observation]).toArray());
      deviations[i] = deviationNear(means, observed);
      changes[i] = observed.mean() - 1;
    }
    return new FairnessMetric(alone, new Sample(deviations), new Sample(changes));
  }

  @Nullable Fairness estimate() {
    return standAloneSeconds.isEmpty()
        ? null
        : new Fairness(standAloneSeconds, deviation.estimate(), meanChange.estimate());
  }

  /**
   * Returns the standard deviation of the observed ratios, to first order around their means. These
   * average to the deviation of the means, where the plain deviations would add the noise to it.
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
