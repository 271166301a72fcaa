package snsim.live.view;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.experiment.run.Telemetry;
import snsim.experiment.run.WorkerLoad;
import snsim.experiment.totals.IntervalTotals;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.PartitionReading.ActorKind;
import snsim.kernel.engine.RunReading;

/**
 * A snapshot in Prometheus's text format. Labels are classes, resources, kinds of actor and
 * workers, never nodes or requests, so their number does not grow with the machine or the run.
 */
public final class Metrics {
  /** The media type of the text. */
  public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private static final String PREFIX = "snsim_";

  private final MetricSnapshots.Builder families = MetricSnapshots.builder();
  private final Snapshot snapshot;

  /** The values of one label, and what each stands for. */
  private record Dimension<T>(List<T> members, Function<T, Labels> labels) {}

  private Metrics(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns a snapshot's metrics. */
  public static byte[] of(Snapshot snapshot) {
    Metrics metrics = new Metrics(snapshot);
    metrics.addRun();
    metrics.addFigures();
    metrics.addActors();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      PrometheusTextFormatWriter.create().write(text, metrics.families.build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  /** Returns the name of a figure's metric without the prefix. Prometheus spells units out. */
  static String nameOf(Figure figure) {
    String name =
        figure.column().replaceFirst("_per_s$", "_per_second").replaceFirst("_s$", "_seconds");
    return switch (figure.combination) {
      case UTILIZATION -> "utilization_ratio";
      case RESPONSE_MEAN -> "response_seconds";
      case WAITING_TIME, WORKING_TIME -> "request_" + name;
      default -> figure.unit == FigureUnit.REQUESTS ? "requests_" + name : name;
    };
  }

  private void addRun() {
    Dimension<Telemetry> run =
        new Dimension<>(List.of(Telemetry.of(snapshot.now().reading(), 0)), each -> Labels.EMPTY);
    gauge(
        "simulated_time_seconds",
        "The simulated clock.",
        run,
        each -> Time.seconds(each.simulatedNanos()));
    counter("events", "Messages delivered.", run, Telemetry::events);
    counter("windows", "Synchronization windows.", run, Telemetry::windows);
    counter(
        "waiting_seconds",
        "Wall time that partitions waited for each other.",
        run,
        each -> Time.seconds(each.waitingNanos()));

    Dimension<WorkerLoad> workers =
        new Dimension<>(snapshot.workers(), each -> Labels.of("worker", each.name()));
    counter("worker_sent_bytes", "Bytes sent to other workers.", workers, WorkerLoad::bytesSent);
  }

  /**
   * Adds the declared figures. A sum since time 0 is a counter, from which Prometheus works out
   * rates and means itself. Any other figure is a gauge, over the time since the last snapshot.
   */
  private void addFigures() {
    IntervalTotals total = snapshot.now().totals();
    IntervalTotals recent = total.since(snapshot.before().totals());
    Dimension<Integer> machine =
        new Dimension<>(List.of(IntervalTotals.NO_CLASS), each -> Labels.EMPTY);
    Dimension<Integer> classes =
        new Dimension<>(
            IntStream.range(0, snapshot.classNames().size()).boxed().toList(),
            each -> Labels.of("class", snapshot.classNames().get(each)));
    for (Figure figure : Figure.values()) {
      String name = nameOf(figure);
      switch (figure.combination) {
        case RESPONSE_MEAN ->
            counter(
                name,
                "The simulated response times of completed requests, summed.",
                classes,
                each -> total.numerator(figure, each));
        case COUNT, PER_REQUEST ->
            counter(name, figure.meaning, classes, each -> total.numerator(figure, each));
        case WAITING_TIME, WORKING_TIME ->
            counter(
                name, figure.meaning, classes, each -> Time.seconds(total.numerator(figure, each)));
        case COUNT_AT_END, RATE, RATIO, SHARE, PAGE_BANDWIDTH, BYTE_BANDWIDTH ->
            gauge(name, figure.meaning, classes, each -> recent.value(figure, each));
        case LEVEL -> gauge(name, figure.meaning, machine, each -> recent.value(figure, each));
        case UTILIZATION -> {} // These share one metric, below.
        case FOLLOWED_COUNT, FOLLOWED_SHARE, PERCENTILE, SLOWDOWNS -> {} // These need a period.
        case HELD_MESSAGES, HELD_SHARE, SETTLING -> {} // Only the results have these.
      }
    }
    gauge(
        nameOf(Figure.CPU_UTILIZATION),
        "The whole machine's recent utilization.",
        new Dimension<>(Figure.UTILIZATIONS, each -> Labels.of("resource", each.field())),
        each -> recent.value(each, IntervalTotals.NO_CLASS));
  }

  private void addActors() {
    RunReading reading = snapshot.now().reading();
    List<NodeReading> nodes = reading.nodes();
    Dimension<ActorKind> actors =
        new Dimension<>(Telemetry.of(reading, 0).actors(), each -> Labels.of("actor", each.name()));
    counter("actor_messages", "Messages received.", actors, ActorKind::messages);
    counter(
        "actor_timed_messages",
        "Messages whose handler was timed.",
        actors,
        ActorKind::timedMessages);
    counter(
        "actor_timed_seconds",
        "The wall time of the timed handlers.",
        actors,
        each -> Time.seconds(each.timedNanos()));
    gauge(
        "actor_pending_events",
        "Delayed messages that wait for their time.",
        actors,
        each -> nodes.stream().mapToInt(node -> node.pending()[each.port()]).sum());
  }

  private <T> void counter(
      String name, String help, Dimension<T> dimension, ToDoubleFunction<T> value) {
    CounterSnapshot.Builder family = CounterSnapshot.builder().name(PREFIX + name).help(help);
    for (T member : dimension.members) {
      var point = CounterDataPointSnapshot.builder().labels(dimension.labels.apply(member));
      family.dataPoint(point.value(value.applyAsDouble(member)).build());
    }
    families.metricSnapshot(family.build());
  }

  private <T> void gauge(
      String name, String help, Dimension<T> dimension, ToDoubleFunction<T> value) {
    GaugeSnapshot.Builder family = GaugeSnapshot.builder().name(PREFIX + name).help(help);
    for (T member : dimension.members) {
      var point = GaugeDataPointSnapshot.builder().labels(dimension.labels.apply(member));
      family.dataPoint(point.value(value.applyAsDouble(member)).build());
    }
    families.metricSnapshot(family.build());
  }
}
