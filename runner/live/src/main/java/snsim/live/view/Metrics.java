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
import snsim.experiment.results.Resource;
import snsim.experiment.run.Telemetry;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.PartitionReading.ActorKind;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;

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
    metrics.addClasses();
    metrics.addActors();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      PrometheusTextFormatWriter.create().write(text, metrics.families.build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  private void addRun() {
    Dimension<Telemetry> run =
        new Dimension<>(List.of(Telemetry.of(snapshot.now.reading(), 0)), each -> Labels.EMPTY);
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
    Dimension<Resource> resources =
        new Dimension<>(List.of(Resource.values()), each -> Labels.of("resource", each.key()));
    gauge(
        "utilization_ratio",
        "The whole machine's recent utilization.",
        resources,
        each -> snapshot.now.totals().utilization(snapshot.before.totals(), each));
    Dimension<WorkerLoad> workers =
        new Dimension<>(snapshot.workers, each -> Labels.of("worker", each.name()));
    counter("worker_sent_bytes", "Bytes sent to other workers.", workers, WorkerLoad::bytesSent);
  }

  private void addClasses() {
    Dimension<Integer> classes =
        new Dimension<>(
            IntStream.range(0, snapshot.classNames.size()).boxed().toList(),
            each -> Labels.of("class", snapshot.classNames.get(each)));
    counter("requests_arrived", "Requests that arrived.", classes, count(Counter.ARRIVED));
    counter("requests_completed", "Requests that completed.", classes, count(Counter.COMPLETED));
    counter(
        "requests_cancelled", "Requests that were given up.", classes, count(Counter.CANCELLED));
    gauge("requests_in_flight", "Requests in the system.", classes, count(Counter.IN_FLIGHT));
    counter("deadlocks", "Attempts aborted by a deadlock.", classes, count(Counter.DEADLOCKS));
    counter(
        "response_seconds",
        "The simulated response times of completed requests, summed.",
        classes,
        each -> snapshot.now.totals().responseSeconds()[each]);
  }

  private void addActors() {
    RunReading reading = snapshot.now.reading();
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

  private ToDoubleFunction<Integer> count(Counter counter) {
    return workloadClass -> snapshot.now.meters().count(workloadClass, counter);
  }

  private <T> void counter(
      String name, String help, Dimension<T> dimension, ToDoubleFunction<T> value) {
    CounterSnapshot.Builder family = CounterSnapshot.builder().name(PREFIX + name).help(help);
    for (T member : dimension.members) {
      family.dataPoint(
          CounterDataPointSnapshot.builder()
              .labels(dimension.labels.apply(member))
              .value(value.applyAsDouble(member))
              .build());
    }
    families.metricSnapshot(family.build());
  }

  private <T> void gauge(
      String name, String help, Dimension<T> dimension, ToDoubleFunction<T> value) {
    GaugeSnapshot.Builder family = GaugeSnapshot.builder().name(PREFIX + name).help(help);
    for (T member : dimension.members) {
      family.dataPoint(
          GaugeDataPointSnapshot.builder()
              .labels(dimension.labels.apply(member))
              .value(value.applyAsDouble(member))
              .build());
    }
    families.metricSnapshot(family.build());
  }
}
