package snsim.studies.reproduce.judge;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.experiment.PointDifferences;
import snsim.experiment.results.Activity;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Fairness;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Resource;
import snsim.studies.reproduce.judge.Measure.MeasureUnit;
import snsim.workload.scenario.NodeRange;

/**
 * The measures that findings can name: a resource ({@code cpu}), a resource on a group of nodes
 * ({@code a-nodes.cpu}), a figure of a class ({@code joins.response-time}, {@code
 * joins.join-degree}, {@code joins.admission-time}), {@code fairness}, {@code mean-change}, and a
 * figure of a class by analysis ({@code joins.predicted-response-time}).
 */
public final class Measures {
  private Measures() {}

  /** Returns the measure with the given name. */
  public static Measure named(String name) {
    int dot = name.indexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    String figure = name.substring(dot + 1);
    String label = (owner.isEmpty() ? "" : owner + ": ") + figure.replace('-', ' ');
    for (Resource resource : Resource.values()) {
      if (figure.equals(resource.key())) {
        return new Measure(
            label + " utilization",
            MeasureUnit.UTILIZATION,
            at -> utilization(at, resource, owner));
      }
    }
    if (figure.startsWith(PredictedMeasures.PREFIX)) {
      return PredictedMeasures.named(label, owner, figure);
    }
    return switch (figure) {
      case "fairness" ->
          fairness(
              label, Fairness::deviation, (a, b) -> differences(a).fairness(a.index(), b.index()));
      case "mean-change" ->
          fairness(
              label,
              Fairness::meanChange,
              (a, b) -> differences(a).meanChange(a.index(), b.index()));
      case "response-time" -> responseTime(label, owner);
      case "throughput" ->
          ofClass(label, MeasureUnit.NUMBER, owner, each -> MeasuredValue.of(each.throughput()));
      case "mean-response-time" ->
          ofClass(label, MeasureUnit.SECONDS, owner, each -> plain(each.responseTime().mean()));
      case "execution-time" -> ofClass(label, MeasureUnit.SECONDS, owner, Measures::executionTime);
      case "disk-pages" -> ofClass(label, MeasureUnit.NUMBER, owner, Measures::diskPages);
      case "access-share" ->
          new Measure(label, MeasureUnit.FRACTION, at -> QueryDemands.accessShare(at, owner));
      case "mips-per-peak-io" ->
          new Measure(label, MeasureUnit.NUMBER, at -> QueryDemands.mipsPerPeakIo(at, owner));
      case "mips-per-peak-traffic" ->
          new Measure(label, MeasureUnit.NUMBER, at -> QueryDemands.mipsPerPeakTraffic(at, owner));
      default -> countOrTime(label, owner, figure.replace('-', '_'));
    };
  }

  private static Measure countOrTime(String label, String className, String key) {
    for (Figure figure : Figure.values()) {
      if (key.equals(figure.key())) {
        MeasureUnit unit = key.endsWith("rate") ? MeasureUnit.FRACTION : MeasureUnit.NUMBER;
        return ofClass(label, unit, className, each -> plain(each.figures().get(figure)));
      }
    }
    for (Activity activity : Activity.values()) {
      if (key.equals(activity.key() + "_time")) {
        return ofClass(label, MeasureUnit.SECONDS, className, each -> timeSpent(each, activity));
      }
    }
    throw new IllegalArgumentException("there is no measure " + label);
  }

  private static Measure responseTime(String label, String className) {
    Function<Observation, MeasuredValue> reader =
        at ->
            at.isSaturated()
                ? MeasuredValue.SATURATED
                : ofClass(at, className, Measures::responseTime);
    return new Measure(
        label,
        MeasureUnit.SECONDS,
        reader,
        (a, b) -> {
          MeasuredValue apart = reader.apply(a).minus(reader.apply(b));
          boolean pairs = Double.isFinite(apart.mean()) && a.point().shifts().isEmpty();
          return pairs
              ? MeasuredValue.of(differences(a).responseTime(a.index(), b.index(), className))
              : apart;
        });
  }

  private static MeasuredValue responseTime(ClassResult result) {
    return result.hasAnswer()
        ? MeasuredValue.of(result.responseTime().estimate())
        : MeasuredValue.NONE;
  }

  /** It has no interval, and so needs only one request. */
  private static MeasuredValue executionTime(ClassResult result) {
    return plain(
        plain(result.responseTime().mean()).mean() - timeSpent(result, Activity.ADMISSION).mean());
  }

  private static MeasuredValue diskPages(ClassResult result) {
    Map<Figure, Double> figures = result.figures();
    return plain(
        plain(figures.get(Figure.DISK_READS)).mean()
            + plain(figures.get(Figure.DISK_WRITES)).mean());
  }

  private static MeasuredValue timeSpent(ClassResult result, Activity activity) {
    return plain(result.timeSpent().get(activity));
  }

  private static MeasuredValue utilization(Observation at, Resource resource, String group) {
    if (group.isEmpty()) {
      return MeasuredValue.of(at.period().utilization(resource));
    }
    NodeRange nodes = at.point().scenario().machine().nodesOf(group);
    return plain(
        at.result().nodes().stream()
            .filter(node -> nodes.contains(node.node()))
            .mapToDouble(node -> node.utilization(resource))
            .average()
            .orElse(Double.NaN));
  }

  private static Measure fairness(
      String label,
      Function<Fairness, Estimate> figure,
      BiFunction<Observation, Observation, Estimate> difference) {
    return new Measure(
        label,
        MeasureUnit.NUMBER,
        at -> {
          Fairness fairness = at.result().fairness();
          return fairness == null ? MeasuredValue.NONE : MeasuredValue.of(figure.apply(fairness));
        },
        (a, b) -> MeasuredValue.of(difference.apply(a, b)));
  }

  private static PointDifferences differences(Observation at) {
    return at.outcome().differences();
  }

  private static Measure ofClass(
      String label,
      MeasureUnit unit,
      String className,
      Function<ClassResult, MeasuredValue> figure) {
    return new Measure(label, unit, at -> ofClass(at, className, figure));
  }

  private static MeasuredValue ofClass(
      Observation at, String className, Function<ClassResult, MeasuredValue> figure) {
    return at.period().workloadClass(className).map(figure).orElse(MeasuredValue.NONE);
  }

  private static MeasuredValue plain(@Nullable Double figure) {
    return new MeasuredValue(Estimate.orNaN(figure), Double.NaN);
  }
}
