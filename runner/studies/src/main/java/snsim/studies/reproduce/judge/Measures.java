package snsim.studies.reproduce.judge;

import static snsim.experiment.results.Figure.FigureUnit.FRACTION;
import static snsim.experiment.results.Figure.FigureUnit.NUMBER;
import static snsim.experiment.results.Figure.FigureUnit.PAGES;
import static snsim.experiment.results.Figure.FigureUnit.SECONDS;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.predict.Prediction.ClassPrediction;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Scenario;

/**
 * The measures that findings can name. Every declared {@link Figure} is one: a figure of the
 * machine ({@code cpu}, {@code fairness}), a utilization on a group of nodes ({@code a-nodes.cpu}),
 * or a figure of a class ({@code joins.join-degree}). The others are worked out from those, or
 * predicted ({@code joins.predicted-response-time}).
 */
public final class Measures {
  /** A system with no steady state counts as infinitely slow. */
  private static final Estimate SATURATED = new Estimate(Double.POSITIVE_INFINITY, 0);

  private Measures() {}

  /** Returns what a finding calls a figure, such as {@code join-degree} or {@code cpu}. */
  public static String nameOf(Figure figure) {
    return (Figure.UTILIZATIONS.contains(figure) ? figure.field() : figure.words())
        .replaceAll("[ _]", "-");
  }

  /** Returns the measure with the given name. */
  public static Measure named(String name) {
    int dot = name.indexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    String figure = name.substring(dot + 1);
    String label = (owner.isEmpty() ? "" : owner + ": ") + figure.replace('-', ' ');
    for (Figure each : Figure.of(Scope.CLASS, Scope.MACHINE, Scope.POINT, Scope.WINDOW)) {
      if (figure.equals(nameOf(each))) {
        return declared(label, each, owner);
      }
    }
    return switch (figure) {
      case "mean-response-time" ->
          ofClass(
              label, SECONDS, owner, (each, scenario) -> Estimate.of(each.responseTime().mean()));
      case "execution-time" ->
          ofClass(
              label,
              SECONDS,
              owner,
              (each, scenario) -> each.responseTime().minus(each.get(Figure.ADMISSION_TIME)));
      case "disk-pages" ->
          ofClass(
              label,
              PAGES,
              owner,
              (each, scenario) ->
                  Estimate.of(each.mean(Figure.DISK_READS) + each.mean(Figure.DISK_WRITES)));
      case "access-share" -> ofClass(label, FRACTION, owner, QueryDemands::accessShare);
      case "mips-per-peak-io" -> ofClass(label, NUMBER, owner, QueryDemands::mipsPerPeakIo);
      case "mips-per-peak-traffic" ->
          ofClass(label, NUMBER, owner, QueryDemands::mipsPerPeakTraffic);
      case "predicted-response-time" ->
          predicted(label, SECONDS, owner, Measures::predictedResponseSeconds);
      case "predicted-instructions-per-page" ->
          predicted(label, NUMBER, owner, each -> each.balance().instructionsPerPage());
      case "predicted-disks-per-cpu" ->
          predicted(label, NUMBER, owner, each -> each.balance().disksPerCpu());
      case "predicted-disks-in-sequence" ->
          predicted(label, NUMBER, owner, each -> each.balance().inSequence());
      case "predicted-disks-at-random" ->
          predicted(label, NUMBER, owner, each -> each.balance().atRandom());
      default -> throw new IllegalArgumentException("there is no measure " + label);
    };
  }

  private static Measure declared(String label, Figure figure, String owner) {
    return switch (figure.combination) {
      case RESPONSE_MEAN -> responseTime(label, owner);
      case UTILIZATION ->
          new Measure(label + " utilization", figure.unit, at -> utilization(at, figure, owner));
      case LEVEL -> new Measure(label, figure.unit, at -> at.period().get(figure));
      case SLOWDOWNS ->
          new Measure(
              label,
              figure.unit,
              at -> at.result().measured().get(figure),
              (a, b) -> a.measured().fairness(figure).minus(b.measured().fairness(figure)));
      case HELD_MESSAGES ->
          new Measure(label, figure.unit, at -> at.result().measured().get(figure));
      default -> ofClass(label, figure.unit, owner, (each, scenario) -> each.get(figure));
    };
  }

  /** A difference of response times is paired, unless it is between phases. */
  private static Measure responseTime(String label, String className) {
    Measure answer =
        ofClass(
            label,
            SECONDS,
            className,
            (each, scenario) ->
                each.responseTime().ci95() >= 0 ? each.responseTime() : Estimate.NONE);
    Function<Observation, Estimate> reader =
        at -> at.isSaturated(className) ? SATURATED : answer.of(at);
    return new Measure(
        label,
        SECONDS,
        reader,
        (a, b) -> {
          Estimate unpaired = reader.apply(a).minus(reader.apply(b));
          return Double.isFinite(unpaired.mean()) && a.point().shifts().isEmpty()
              ? a.measured().responseTime(className).minus(b.measured().responseTime(className))
              : unpaired;
        });
  }

  private static Estimate utilization(Observation at, Figure figure, String group) {
    if (group.isEmpty()) {
      return at.period().get(figure);
    }
    NodeRange nodes = at.point().scenario().machine().nodesOf(group);
    double[] byNode = at.result().byNode(figure);
    return Estimate.of(
        IntStream.range(0, byNode.length)
            .filter(nodes::contains)
            .mapToDouble(node -> byNode[node])
            .average()
            .orElse(Double.NaN));
  }

  private static Measure ofClass(
      String label,
      FigureUnit unit,
      String className,
      BiFunction<ClassResult, Scenario, Estimate> figure) {
    return new Measure(
        label,
        unit,
        at ->
            at.period()
                .workloadClass(className)
                .map(each -> figure.apply(each, at.point().scenario()))
                .orElse(Estimate.NONE));
  }

  /** A prediction has no sampling error, so its interval has no width. */
  private static Measure predicted(
      String label, FigureUnit unit, String className, Function<ClassPrediction, Double> figure) {
    return new Measure(
        label,
        unit,
        at ->
            at.prediction()
                .get()
                .workloadClass(className)
                .map(each -> new Estimate(figure.apply(each), 0))
                .orElse(Estimate.NONE));
  }

  private static double predictedResponseSeconds(ClassPrediction predicted) {
    return Double.isNaN(predicted.responseSeconds())
        ? SATURATED.mean()
        : predicted.responseSeconds();
  }
}
