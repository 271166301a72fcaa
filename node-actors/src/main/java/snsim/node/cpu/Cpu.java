package snsim.node.cpu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.RoundingCarry;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.Scenario;

/** A node's processors, which share one queue. */
public final class Cpu extends SimActor<Cpu.Command> {
  public static final Port<Command> PORT = new Port<>(5, "cpu");

  /** The messages that the CPU accepts. */
  public sealed interface Command {}

  /** A request for a processor. */
  public sealed interface CpuRequest extends Command {
    /** Returns on whose behalf the work is done. */
    WorkOwner owner();
  }

  /**
   * Executes instructions, then delivers {@code done}, which may itself be a request to a disk, the
   * buffer or the network. Work of no instructions skips the queue.
   */
  public record Execute(WorkOwner owner, double instructions, @Nullable AddressedMessage<?> done)
      implements CpuRequest {}

  /** Like {@link Execute}, for work given as its service time at a speed of 100%. */
  public record ServeCpuTime(WorkOwner owner, long nanos, AddressedMessage<?> done)
      implements CpuRequest {}

  /**
   * Delivers a message on any node, at a cost to the CPUs at both ends. One workload class's
   * messages between two nodes stay in order. A message to this node is free and immediate. For one
   * to the control node only the sender pays.
   *
   * @param bytes the data, which is copied at both ends; 0 for a control message
   * @param packets how many packets carry the bytes, at least one; each costs a send and a receive
   * @param payload the message to deliver, which must be {@link Portable}
   * @param sent delivered on this node once the message has left it
   */
  public record SendMessage(
      WorkOwner owner,
      int toNode,
      long bytes,
      int packets,
      AddressedMessage<?> payload,
      @Nullable AddressedMessage<?> sent)
      implements CpuRequest {}

  /** A message has come from another node. Does the work of receiving, then delivers it. */
  public record ReceiveMessage(WorkOwner owner, double instructions, AddressedMessage<?> done)
      implements CpuRequest, Portable {}

  /** Changes the settings. A new speed also applies to the work that is in service or waits. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** The scheduler's timer: a processor has come free while jobs wait. */
  record ProcessorFree() implements Command {}

  /** The scheduler's timer: a job has used its time slice, and goes back into the queue. */
  record TimeSliceEnded(CpuScheduler.CpuJob job) implements Command {}

  /** The scheduler's timer: a job that runs alone ends now, unless others have delayed it. */
  record JobEndDue(CpuScheduler.CpuJob job) implements Command {}

  private final Meters meters;
  private final CpuScheduler scheduler;
  private final MessageWork messages;
  private final MessageOrder messageOrder;
  private final RoundingCarry carry = new RoundingCarry();
  private int[] classPriorities = {};
  private double speed;
  private double nanosPerInstruction;

  private Cpu(NodeContext context) {
    super(context.node());
    meters = context.meters();

    scheduler = new CpuScheduler(node, context.hardware().cpu(), meters, this::onFinishKnown);
    messages = new MessageWork(context);
    messageOrder = new MessageOrder(context, messages);
    applySettings(context.scenario(), context.hardware().cpu());
  }

  public static SimActor<Command> create(NodeContext context) {
    return new Cpu(context);
  }

  /** Has a node's CPU send one packet, with no notice when it has left. */
  public static void send(
      Node from, WorkOwner owner, int to, long bytes, AddressedMessage<?> payload) {
    from.send(PORT, new SendMessage(owner, to, bytes, 1, payload, null));
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof Execute execute) {
      WorkOwner owner = execute.owner();
      owner.enter(Awaited.CPU, node.now());
      long end = run(execute, owner, owner.cpuPriority(), execute.instructions());
      reply(execute.done(), end);
    } else if (command instanceof ReceiveMessage receive) {
      onMessageWork(receive, receive.owner(), receive.instructions());
    } else if (command instanceof SendMessage send) {
      onSend(send);
    } else if (command instanceof ProcessorFree) {
      scheduler.onProcessorFree();
    } else if (command instanceof TimeSliceEnded ended) {
      scheduler.enqueue(ended.job());
    } else if (command instanceof JobEndDue due) {
      scheduler.onEndDue(due.job());
    } else if (command instanceof ServeCpuTime serve) {
      long nanos = carry.round(serve.nanos() / speed);
      reply(
          serve.done(), scheduler.submit(serve, serve.owner(), serve.owner().cpuPriority(), nanos));
    } else if (command instanceof ApplyShift shift) {
      onShift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }

  private void onSend(SendMessage send) {
    if (send.toNode() != node.id()) {
      send.owner().enter(Awaited.CPU, node.now());
      onMessageWork(send, send.owner(), messages.count(send));
      return;
    }
    node.send(send.payload());
    reply(send.sent(), node.now());
  }

  /** Sending and receiving run at the workload class's priority, and end in request order. */
  private void onMessageWork(CpuRequest work, WorkOwner owner, double instructions) {
    // A class's messages stay in order, so a demoted request's low priority would delay them all.
    int priority = owner.workloadClass() < 0 ? 0 : classPriorities[owner.workloadClass()];
    messageOrder.asked(work, owner, run(work, owner, priority, instructions));
  }

  private long run(CpuRequest work, WorkOwner owner, int priority, double instructions) {
    meters.add(owner, Counter.INSTRUCTIONS, instructions);
    long nanos = instructions == 0 ? 0 : carry.round(instructions * nanosPerInstruction);
    return scheduler.submit(work, owner, priority, nanos);
  }

  private void reply(@Nullable AddressedMessage<?> done, long endsAt) {
    if (done != null && endsAt != Time.NEVER) {
      node.schedule(endsAt - node.now(), done);
    }
  }

  private void onFinishKnown(CpuRequest work, long endsAt) {
    if (work instanceof Execute execute) {
      reply(execute.done(), endsAt);
    } else if (work instanceof ServeCpuTime serve) {
      reply(serve.done(), endsAt);
    } else {
      messageOrder.ends(work, endsAt);
    }
  }

  private void onShift(Scenario scenario) {
    CpuSettings settings = scenario.machine().hardwareOf(node.id()).cpu();
    if (settings.speed() != speed) {
      SpeedChange change = new SpeedChange(node.now(), speed / settings.speed());
      node.reschedule(PORT, (sender, due) -> sender == node.id() ? change.move(due) : due);
      scheduler.follow(change);
      messageOrder.follow(change);
    }
    scheduler.followDiscipline(settings);
    applySettings(scenario, settings);
  }

  private void applySettings(Scenario scenario, CpuSettings settings) {
    messages.follow(scenario);
    messageOrder.growTo(scenario.workload().size());
    messageOrder.promise();
    speed = settings.speed();
    nanosPerInstruction = Time.MICROSECOND / (settings.mips() * speed);
    classPriorities = scenario.classes().stream().mapToInt(each -> each.priority().cpu()).toArray();
    if (Arrays.stream(classPriorities).anyMatch(priority -> priority != 0)) {
      scheduler.expectPriorities();
    }
  }
}
