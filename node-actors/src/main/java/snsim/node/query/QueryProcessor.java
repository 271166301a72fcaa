package snsim.node.query;

import java.util.function.Function;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.RequestId;
import snsim.kernel.Letter;
import snsim.kernel.Port;
import snsim.node.meter.Origin;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/** Coordinates the queries that arrive at a node, and runs the node's part of every query. */
public final class QueryProcessor {
  public static final Port<Command> PORT = new Port<>(2, "query-processor");

  /** The protocol. */
  public sealed interface Command {}

  /**
   * Runs a query with this node as its coordinator. Beginning and committing are the caller's.
   *
   * @param seed the source of all the query's random choices
   * @param reply makes the letter that is delivered when the last operator has ended
   */
  public record Execute(
      RequestId id, Origin origin, Query query, long seed, Function<Outcome, Letter<?>> reply)
      implements Command {}

  /**
   * Stops a query that this node coordinates, and frees its frames, temporary files and locks on
   * every node. There is no reply, to this or to the {@link Execute}. A query that has ended is
   * left alone.
   */
  public record Cancel(RequestId id) implements Command {}

  /** Runs the rest of a query that this node coordinates at another origin's priorities. */
  public record Demote(RequestId id, Origin origin) implements Command {}

  /** Changes the scenario, for the queries that start from now on. */
  public record Shift(Scenario scenario) implements Command {}

  /** The control node's answer about a query that this node coordinates. */
  public record Placed(AgentCommand.Placement placement) implements Command {}

  /** The working space that the control node has planned for a query on this node. */
  public record Reserve(AgentCommand.Reservation reservation, Origin origin) implements Command {}

  /**
   * How a query ran. It changes no relation, and a stored result is not logged, so it commits by
   * the read-only shortcut.
   *
   * @param participants the nodes that read a relation and so may hold locks, in ascending order
   */
  public record Outcome(int[] participants, long admissionNanos, long memoryWaitNanos) {}

  private QueryProcessor() {}
}
