package snsim.node.cpu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.RoundingCarry;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.kernel.UnhandledMessage;
import snsim.node.context.NodeContext;
import snsim.node.meter.BookedTime;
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

  /** Does the work of sending or receiving, then delivers {@code done} on this node. */
  public record HandleMessage(WorkOwner owner, double instructions, AddressedMessage<?> done)
      implements CpuRequest, Portable {}

  /**
   * Does the work of sending, then delivers the payload on another node.
   *
   * @param payload arrives at {@code toNode} one network latency after the work ends
   * @param sent delivered on this node when the work ends
   */
  public record DispatchMessage(
      WorkOwner owner,
      double instructions,
      int toNode,
      AddressedMessage<?> payload,
      @Nullable AddressedMessage<?> sent)
      implements CpuRequest {}

  /** Changes the speed, also for the work that is in service or waits. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** The scheduler's timer: a processor has come free while jobs wait. */
  record ProcessorFree() implements Command {}

  /** The scheduler's timer: a job has used its time slice, and goes back into the queue. */
  record TimeSliceEnded(CpuScheduler.CpuJob job) implements Command {}

  /** The scheduler's timer: a job that runs alone ends now, unless others have delayed it. */
  record JobEndDue(CpuScheduler.CpuJob job) implements Command {}

  private final Meters meters;
  private final BookedTime bookedTime;
  private final CpuScheduler scheduler;
  private final MessageOrder messageOrder;
  private final RoundingCarry carry = new RoundingCarry();
  private int[] classPriorities = {};
  private double speed;
  private double nanosPerInstruction;

  private Cpu(NodeContext context) {
    super(context.node());
    meters = context.meters();
    bookedTime = new BookedTime(meters, Counter.CPU_NANOS);
    scheduler = new CpuScheduler(node, context.hardware().cpu(), meters, this::onFinishKnown);
    messageOrder = new MessageOrder(context);
    applySettings(context.scenario(), context.hardware().cpu());
  }

  public static SimActor<Command> create(NodeContext context) {
    return new Cpu(context);
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof Execute execute) {
      run(execute, execute.owner().cpuPriority(), execute.instructions());
    } else if (command instanceof HandleMessage handle) {
      onMessageWork(handle, handle.instructions());
    } else if (command instanceof DispatchMessage dispatch) {
      onMessageWork(dispatch, dispatch.instructions());
    } else if (command instanceof ProcessorFree) {
      scheduler.onProcessorFree();
    } else if (command instanceof TimeSliceEnded ended) {
      scheduler.enqueue(ended.job());
    } else if (command instanceof JobEndDue due) {
      scheduler.onEndDue(due.job());
    } else if (command instanceof ServeCpuTime serve) {
      scheduler.submit(serve, serve.owner().cpuPriority(), carry.round(serve.nanos() / speed));
    } else if (command instanceof ApplyShift shift) {
      onShift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }

  /** Sending and receiving run at the workload class's priority, and end in request order. */
  private void onMessageWork(CpuRequest work, double instructions) {
    messageOrder.asked(work);
    // A class's messages stay in order, so a demoted request's low priority would delay them all.
    int workloadClass = work.owner().workloadClass();
    run(work, workloadClass < 0 ? 0 : classPriorities[workloadClass], instructions);
  }

  private void run(CpuRequest work, int priority, double instructions) {
    meters.add(work.owner(), Counter.INSTRUCTIONS, instructions);
    scheduler.submit(
        work, priority, instructions == 0 ? 0 : carry.round(instructions * nanosPerInstruction));
  }

  private void onFinishKnown(CpuRequest work, long arrivedAt, long endsAt) {
    bookedTime.add(work.owner(), arrivedAt, node.now(), endsAt);
    if (work instanceof Execute execute) {
      if (execute.done() != null) {
        node.schedule(endsAt - node.now(), execute.done());
      }
    } else if (work instanceof ServeCpuTime serve) {
      node.schedule(endsAt - node.now(), serve.done());
    } else if (work instanceof HandleMessage || work instanceof DispatchMessage) {
      messageOrder.ends(work, endsAt);
    } else {
      throw new UnhandledMessage(work);
    }
  }

  private void onShift(Scenario scenario) {
    CpuSettings settings = scenario.machine().hardwareOf(node.id()).cpu();
    if (settings.speed() != speed) {
      SpeedChange change = new SpeedChange(node.now(), speed / settings.speed());
      node.reschedule(PORT, (sender, due) -> sender == node.id() ? change.move(due) : due);
      scheduler.follow(change);
      messageOrder.follow(change);
      bookedTime.follow(change);
    }
    applySettings(scenario, settings);
  }

  private void applySettings(Scenario scenario, CpuSettings settings) {
    speed = settings.speed();
    nanosPerInstruction = Time.MICROSECOND / (settings.mips() * speed);
    classPriorities = scenario.classes().stream().mapToInt(each -> each.priority().cpu()).toArray();
    if (Arrays.stream(classPriorities).anyMatch(priority -> priority != 0)) {
      scheduler.expectPriorities();
    }
  }
}
