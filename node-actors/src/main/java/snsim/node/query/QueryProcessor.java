package snsim.node.query;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.path.QueryTimeline;
import snsim.node.query.task.TaskEvent;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/** Coordinates the queries that arrive at a node, and runs the node's part of every query. */
public final class QueryProcessor extends SimActor<QueryProcessor.Command> {
  public static final Port<Command> PORT = new Port<>(2, "query-processor");

  /** The messages that the query processor accepts. */
  public sealed interface Command
      permits RunQuery,
          CancelQuery,
          DemoteQuery,
          ApplyShift,
          QueryPlaced,
          ReserveWorkingSpace,
          TaskReply,
          FramesGranted,
          PeerMessage {}

  /**
   * Runs a query with this node as its coordinator. The sender begins and commits it.
   *
   * @param seed the source of all the query's random choices
   * @param reply makes the message that is delivered when the last operator has ended
   */
  public record RunQuery(
      RequestId id,
      WorkOwner owner,
      Query query,
      long seed,
      Function<QueryOutcome, AddressedMessage<?>> reply)
      implements Command {}

  /**
   * Stops a query that this node coordinates, and frees its frames, temporary files and locks on
   * every node. There is no reply, to this or to the {@link RunQuery}. A query that has ended is
   * left alone.
   */
  public record CancelQuery(RequestId id) implements Command {}

  /** Runs the rest of a query that this node coordinates at the priorities of {@code owner}. */
  public record DemoteQuery(RequestId id, WorkOwner owner) implements Command {}

  /** Changes the scenario, for the queries that start from now on. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** The control node's answer about a query that this node coordinates. */
  public record QueryPlaced(AgentCommand.QueryPlacement placement) implements Command {}

  /** The working space that the control node has planned for a query on this node. */
  public record ReserveWorkingSpace(AgentCommand.ReserveMemory reservation) implements Command {}

  /**
   * How a query ran. A query changes no relation and does not log a stored result, so it commits in
   * one phase.
   *
   * @param participants the nodes that read a relation and so may hold locks, in ascending order
   * @param memoryWaitNanos the longest that the query waited for memory on any node
   */
  public record QueryOutcome(int[] participants, QueryTimeline timeline, long memoryWaitNanos) {}

  /** The reply to a query's work on this node: {@code event} has happened, so it can go on. */
  public record TaskReply(TaskEvent event, Runnable next) implements Command {}

  /** The buffer manager's notice of the frames that a reservation holds from now on. */
  record FramesGranted(MemoryReservation reservation, int pages) implements Command {}

  private final NodeContext context;
  private final QueryParticipants participants;
  private final Long2ObjectMap<QueryCoordinator> coordinators = new Long2ObjectOpenHashMap<>();
  private Scenario scenario;

  private QueryProcessor(NodeContext context) {
    super(context.node());
    this.context = context;
    participants = new QueryParticipants(context);
    context
        .inspector()
        .describedBy(
            inspection -> coordinators.values().forEach(each -> each.describe(inspection)));
    scenario = context.scenario();
  }

  public static SimActor<Command> create(NodeContext context) {
    return new QueryProcessor(context);
  }

  /** Returns the reply that announces an event, and makes this actor run {@code next}. */
  static AddressedMessage<?> reply(TaskEvent event, Runnable next) {
    return PORT.address(new TaskReply(event, next));
  }

  /** Has the node's CPU execute instructions, after which this actor runs {@code next}. */
  static void compute(Node node, WorkOwner owner, double instructions, Runnable next) {
    AddressedMessage<?> done = reply(TaskEvent.CPU_BURST_DONE, next);
    node.send(Cpu.PORT, new Cpu.Execute(owner, instructions, done));
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof TaskReply reply) {
      reply.next().run();
    } else if (command instanceof PeerMessage.TupleBatch batch) {
      participants.receive(batch);
    } else if (command instanceof PeerMessage.BatchCredit credit) {
      participants.receive(credit);
    } else if (command instanceof RunQuery run) {
      onRunQuery(run);
    } else if (command instanceof QueryPlaced placed) {
      onPlaced(placed.placement());
    } else if (command instanceof ReserveWorkingSpace reserve) {
      participants.reserve(reserve.reservation());
    } else if (command instanceof FramesGranted grant) {
      grant.reservation().hold(grant.pages());
    } else if (command instanceof CancelQuery cancel) {
      withCoordinator(cancel.id().key(), QueryCoordinator::cancel);
    } else if (command instanceof DemoteQuery demote) {
      withCoordinator(demote.id().key(), coordinator -> coordinator.demote(demote.owner()));
    } else if (command instanceof ApplyShift shift) {
      scenario = shift.scenario();
    } else if (command instanceof PeerMessage.StartOperators start) {
      participants.start(start);
    } else if (command instanceof PeerMessage.OpenPipeline open) {
      participants.open(open);
    } else if (command instanceof PeerMessage.StartAcknowledged started) {
      withCoordinator(started.key(), QueryCoordinator::started);
    } else if (command instanceof PeerMessage.PipelineEnded ended) {
      withCoordinator(ended.key(), coordinator -> coordinator.ended(ended));
    } else if (command instanceof PeerMessage.Demote demote) {
      participants.demote(demote);
    } else if (command instanceof PeerMessage.AbortQuery abort) {
      participants.abort(abort.id());
    } else {
      return false;
    }
    return true;
  }

  private void onRunQuery(RunQuery run) {
    long key = run.id().key();
    QueryCoordinator coordinator =
        new QueryCoordinator(context, scenario, run, () -> coordinators.remove(key));
    coordinators.put(key, coordinator);
    coordinator.begin();
  }

  private void onPlaced(AgentCommand.QueryPlacement placement) {
    QueryCoordinator coordinator = coordinators.get(placement.queryId());
    if (coordinator != null) {
      coordinator.place(placement.operators(), placement.admissionNanos());
      return;
    }
    // The query was cancelled while this answer was on its way. Free the memory reserved for it.
    AddressedMessage<?> abort =
        PORT.address(new PeerMessage.AbortQuery(new RequestId(placement.queryId(), 0)));
    placement.operators().stream()
        .flatMapToInt(operator -> Arrays.stream(operator.nodes()))
        .distinct()
        .forEach(to -> Cpu.send(node, WorkOwner.SYSTEM, to, 0, abort));
  }

  private void withCoordinator(long key, Consumer<QueryCoordinator> action) {
    QueryCoordinator coordinator = coordinators.get(key);
    if (coordinator != null) {
      action.accept(coordinator);
    }
  }
}
