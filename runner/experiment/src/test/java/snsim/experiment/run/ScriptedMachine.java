package snsim.experiment.run;

import java.util.List;
import java.util.stream.Stream;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;

/** Nodes whose meters a test writes by hand, for one workload class. No actor runs. */
public final class ScriptedMachine {
  public static final int PAGE_BYTES = 1000;
  private static final WorkOwner OWNER = new WorkOwner(0, 0, 0);

  final TotalsHistory history = new TotalsHistory(1, PAGE_BYTES);
  private final List<Meters> nodes;
  private long now;

  /** Starts at time 0, which is the first edge. */
  public ScriptedMachine(int nodes) {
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

  /** Completes some requests on node 0, all with one response time. */
  public ScriptedMachine complete(int requests, double seconds) {
    for (int i = 0; i < requests; i++) {
      nodes.get(0).completed(OWNER, Time.ofSeconds(seconds));
    }
    return this;
  }

  /** Ends a slice at a time in seconds. */
  public ScriptedMachine endSliceAt(double seconds) {
    now = Time.ofSeconds(seconds);
    MachineMeters meters =
        new MachineMeters(now, nodes.stream().map(node -> node.read(now)).toList());
    history.collect(List.of(), meters);
    history.addEdge(meters);
    return this;
  }

  /** Returns what was measured from an edge, in seconds, to the last one. */
  public MeasuredInterval since(double seconds) {
    return history.measure(Time.ofSeconds(seconds), now);
  }

  List<CumulativeTotals> edges() {
    return history.between(0, now);
  }
}
