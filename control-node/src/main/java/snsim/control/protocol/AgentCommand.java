package snsim.control.protocol;

import java.util.List;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.workload.scenario.Scenario;

/** What a processing element's control agent is told, mostly by the control node. */
public sealed interface AgentCommand {
  /** The agent's address on every processing element. */
  Port<AgentCommand> PORT = new Port<>(8, "control-agent");

  /**
   * The answer to a {@link ControlCommand.PlaceQuery}, for its coordinator.
   *
   * @param operators one for each operator asked about, in the same order
   * @param admissionNanos how long the admission policy held the query
   */
  record QueryPlacement(long queryId, List<OperatorPlacement> operators, long admissionNanos)
      implements AgentCommand, Portable {}

  /**
   * A query's whole working space on one node: its peak need over its stages. Every node gets
   * reservations in the same order, so queries cannot deadlock on memory. A reservation arrives
   * before any message that its coordinator sends after the placement.
   *
   * @param minPages the query waits for this many frames; at least 1, and no more than a node can
   *     reserve
   * @param maxPages the query takes up to this many
   * @param preemptible whether frames above the minimum may be taken back, and given later
   */
  record ReserveMemory(
      long queryId, int workloadClass, int minPages, int maxPages, boolean preemptible)
      implements AgentCommand, Portable {}

  /** Changes how often the node reports, and the speed and memory that it reports. */
  record ApplyShift(Scenario scenario) implements AgentCommand {}

  /** The agent's own timer: a load report is due. */
  record LoadReportDue() implements AgentCommand {}
}
