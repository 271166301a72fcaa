package snsim.experiment.totals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import snsim.experiment.verdict.PhaseCheck;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/** Nodes whose meters a test writes by hand, for one workload class. No actor runs. */
public final class ScriptedMachine {
  public static final int PAGE_BYTES = 8192;
  private static final WorkOwner OWNER = new WorkOwner(0, 0, 0);
  private static final String OPEN =
      "workload.jobs { arrivals.rate = 1, steps = [{ cpu = 1ms }] }\n";

  public final Scenario scenario;
  public final TotalsHistory history;
  private final List<Meters> nodes;
  private long now;

  /**
   * Starts at time 0, which is the first edge. The settings are added to those of one open class.
   */
  public ScriptedMachine(int nodes, String... settings) {
    String text =
        OPEN
            + "machine { page-size = 8KiB, nodes = "
            + nodes
            + " }\n"
            + String.join("\n", settings);
    scenario = Scenarios.study(text).points().get(0).scenario();
    history = new TotalsHistory(scenario, Map.of());
    this.nodes = Stream.generate(() -> new Meters(1)).limit(nodes).toList();
    endSliceAt(0);
  }

  /** Adds to a node's counter. */
  public ScriptedMachine add(int node, Counter counter, double amount) {
    nodes.get(node).add(OWNER, counter, amount);
    return this;
  }

  /** Sets a node's gauge from the last edge on. */
  public ScriptedMachine set(int node, Gauge gauge, double value) {
    nodes.get(node).level(gauge).set(now, value);
    return this;
  }

  /** Has requests arrive on node 0 at the last edge. */
  public ScriptedMachine arrive(int requests) {
    return add(0, Counter.ARRIVED, requests).add(0, Counter.IN_FLIGHT, requests);
  }

  /** Ends requests that arrived at the given time, all with one response time. */
  public ScriptedMachine end(
      int requests, double arrivalSeconds, double seconds, boolean completed) {
    long arrival = Time.ofSeconds(arrivalSeconds);
    for (int i = 0; i < requests; i++) {
      nodes.get(0).ended(OWNER, arrival, arrival + Time.ofSeconds(seconds), completed);
    }
    return add(0, Counter.IN_FLIGHT, -requests);
  }

  /** Has requests arrive and complete within the present slice, whatever their response time. */
  public ScriptedMachine complete(int requests, double seconds) {
    return arrive(requests).end(requests, Time.seconds(now), seconds, true);
  }

  /** Takes a reading at a time in seconds. */
  public ScriptedMachine readAt(double seconds) {
    now = Time.ofSeconds(seconds);
    history.collect(
        List.of(), new MachineMeters(now, nodes.stream().map(node -> node.read(now)).toList()));
    return this;
  }

  /** Ends a slice at a time in seconds. */
  public ScriptedMachine endSliceAt(double seconds) {
    readAt(seconds).history.addEdge();
    return this;
  }

  /** Returns what was measured from an edge, in seconds, to the last one. */
  public MeasuredInterval since(double seconds) {
    return history.measure(Time.ofSeconds(seconds), now, List.of());
  }

  /** Examines the time from an edge, in seconds, to the last one. */
  public PhaseCheck checkSince(double seconds) {
    return new PhaseCheck(scenario, false, history, Time.ofSeconds(seconds), now);
  }
}
