package snsim.node.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import snsim.control.registry.Policies;
import snsim.kernel.ActorTree;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.Threading;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/**
 * A finished run of a scenario in checked mode, with its shifts.
 *
 * @param scenario as after the last shift, with every class
 * @param warm the reading at the end of the warm-up
 * @param end the reading at the end of the run
 */
public record TestRun(Scenario scenario, RunReading warm, RunReading end) {
  private static final ActorHost HOST = new ActorHost();

  /** Runs a scenario on one partition. */
  public static TestRun of(String hocon) {
    return of(hocon, 1);
  }

  /** Runs a scenario on the given number of partitions. */
  public static TestRun of(String hocon, int partitions) {
    return of(hocon, partitions, UnaryOperator.identity());
  }

  /** Runs a scenario whose actors see each node through a spy. */
  public static TestRun of(String hocon, int partitions, UnaryOperator<Node> spy) {
    var point = Scenarios.study(hocon + "\nrun.checked = true\n").points().get(0);
    Scenario scenario = point.scenario();
    TreeMap<Long, Scenario> shifts = new TreeMap<>();
    for (long at = point.firstChangeFrom(0); at != Time.NEVER; at = point.firstChangeFrom(at + 1)) {
      shifts.put(at, point.scenarioAt(at));
    }
    long warmup = scenario.run().warmupNanos();
    long end = warmup + scenario.run().durationNanos();
    TreeSet<Long> stops = new TreeSet<>(shifts.headMap(end).keySet());
    stops.add(warmup);

    Model model = new Spied(new MachineModel(scenario, 0, Policies.builtIn(), Map.of()), spy);
    Partitioning partitioning = Partitioning.interleaved(model.nodes(), partitions);
    try (Engine engine = new LocalEngine(HOST, model, partitioning, Threading.FASTEST)) {
      RunReading warm = null;
      for (long time : stops) {
        engine.advanceTo(time);
        warm = time == warmup ? engine.read() : warm;
        if (shifts.containsKey(time)) {
          engine.broadcast(MachineModel.shift(shifts.get(time)));
        }
      }
      engine.advanceTo(end);
      return new TestRun(point.lastScenario(), warm, engine.read());
    }
  }

  /** Returns a class's count over the whole run and machine. */
  public double total(String className, Counter counter) {
    return sum(end, meters -> meters.count(index(className), counter));
  }

  /** Returns a class's count over the measured period. */
  public double measured(String className, Counter counter) {
    return total(className, counter) - sum(warm, meters -> meters.count(index(className), counter));
  }

  /** Returns a class's count for each completed request of the measured period. */
  public double perRequest(String className, Counter counter) {
    return measured(className, counter) / measured(className, Counter.COMPLETED);
  }

  /** Returns a class's completions a second in the measured period. */
  public double throughput(String className) {
    return measured(className, Counter.COMPLETED) / Time.seconds(measuredNanos());
  }

  /** Returns a class's response times in the measured period, node by node. */
  public LongStream responseNanos(String className) {
    return meters(end).stream()
        .map(MeterReading::ended)
        .flatMapToLong(
            ended ->
                IntStream.range(0, ended.size())
                    .filter(
                        i -> ended.completed()[i] && ended.workloadClass()[i] == index(className))
                    .mapToLong(i -> ended.responseNanos()[i]));
  }

  /** Returns a class's mean response time in the measured period. */
  public double responseSeconds(String className) {
    return Time.seconds(responseNanos(className).average().orElseThrow());
  }

  /** Returns a gauge's mean over the measured period and all nodes. */
  public double mean(Gauge gauge) {
    double integral = sum(end, m -> m.integral(gauge)) - sum(warm, m -> m.integral(gauge));
    return integral / measuredNanos() / scenario.machine().nodes();
  }

  /** Returns a gauge's mean over the measured period on one node. */
  public double mean(Gauge gauge, int node) {
    return (meters(node).integral(gauge) - meters(warm).get(node).integral(gauge))
        / measuredNanos();
  }

  /** Returns one node's meters at the end. */
  public MeterReading meters(int node) {
    return meters(end).get(node);
  }

  /** Returns the whole run's notes of one type: the warm-up's first, and node by node. */
  public <T extends Portable> List<T> notes(Class<T> type) {
    List<Portable> notes = new ArrayList<>();
    warm.nodes().forEach(node -> notes.addAll(node.notes()));
    end.nodes().forEach(node -> notes.addAll(node.notes()));
    return notes.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the hash of all events. */
  public long fingerprint() {
    return end.fingerprint();
  }

  private long measuredNanos() {
    return end.timeNanos() - warm.timeNanos();
  }

  private int index(String className) {
    int index = scenario.classNames().indexOf(className);
    if (index < 0) {
      throw new IllegalArgumentException("no class " + className);
    }
    return index;
  }

  private static double sum(RunReading reading, ToDoubleFunction<MeterReading> figure) {
    return meters(reading).stream().mapToDouble(figure).sum();
  }

  private static List<MeterReading> meters(RunReading reading) {
    return reading.nodes().stream()
        .filter(node -> node.gauge() != null)
        .map(node -> (MeterReading) node.gauge())
        .toList();
  }

  private record Spied(Model model, UnaryOperator<Node> spy) implements Model {
    @Override
    public int nodes() {
      return model.nodes();
    }

    @Override
    public long lookaheadNanos() {
      return model.lookaheadNanos();
    }

    @Override
    public ActorTree<?> build(Node node) {
      return model.build(spy.apply(node));
    }
  }
}
