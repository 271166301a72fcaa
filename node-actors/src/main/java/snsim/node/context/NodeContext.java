package snsim.node.context;

import java.util.Map;
import snsim.control.registry.Policies;
import snsim.kernel.Node;
import snsim.kernel.random.RandomStream;
import snsim.kernel.random.RandomStreams;
import snsim.node.inspect.NodeInspector;
import snsim.node.meter.Meters;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Scenario;
import snsim.workload.trace.TraceRows;

/**
 * What the actors of one processing element are built from.
 *
 * @param scenario the settings at time 0. A shift, which changes some during the run, reaches an
 *     actor as a message.
 * @param hardware this node's, as at time 0
 * @param editions the workload at time 0, and after each shift so far
 * @param traces the rows of each class that replays a trace, by the class's name
 * @param present the machine's settings as the shifts so far have left them
 */
public record NodeContext(
    Node node,
    Scenario scenario,
    Hardware hardware,
    Catalog catalog,
    WorkloadEditions editions,
    RandomStreams streams,
    Meters meters,
    Policies policies,
    Map<String, TraceRows> traces,
    PresentSettings present,
    NodeInspector inspector) {
  /** Describes a node with fresh meters. */
  public static NodeContext of(
      Node node,
      WorkloadEdition first,
      RandomStreams streams,
      Policies policies,
      Map<String, TraceRows> traces) {
    Scenario scenario = first.scenario();
    Hardware hardware = scenario.machine().hardwareOf(node.id());
    Meters meters = new Meters(scenario.workload().size());
    PresentSettings present = new PresentSettings(scenario);
    return new NodeContext(
        node,
        scenario,
        hardware,
        first.catalog(),
        new WorkloadEditions(first),
        streams,
        meters,
        policies,
        traces,
        present,
        new NodeInspector(node, meters));
  }

  /** Returns the instruction counts that hold now. */
  public Costs costs() {
    return present.costs();
  }

  /** Returns the frames that pages can be read into, when no query holds any. */
  public int bufferFrames() {
    Long separateBytes = scenario.machine().buffer().separateBytes();
    long frames =
        separateBytes == null
            ? hardware.frames() - catalog.layout(node.id()).residentPages()
            : separateBytes / hardware.pageSizeBytes();
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, frames));
  }

  /** Returns the network's present latency between any two nodes. */
  public long latencyNanos() {
    return present.machine().network().latencyNanos();
  }

  /**
   * Returns the delay of a message that skips the CPUs' queue, such as a stream's credit: the
   * network's latency plus the least time of sending.
   */
  public long signalNanos() {
    return latencyNanos() + present.sendingNanos();
  }

  /** Returns the control node's number, which is one above the last processing element's. */
  public int controlNode() {
    return scenario.machine().nodes();
  }

  /** Returns the start of this node's random stream for a workload class (or "") and a purpose. */
  public RandomStream stream(String workloadClass, String purpose) {
    return streams.stream(node.id(), workloadClass, purpose);
  }

  /** Whether the actors must check that no tuple, frame, lock or request is lost. */
  public boolean checked() {
    return scenario.run().checked();
  }
}
