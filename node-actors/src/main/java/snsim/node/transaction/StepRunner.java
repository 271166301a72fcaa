package snsim.node.transaction;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Hashing;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.kernel.RoundingCarry;
import snsim.kernel.random.RandomStream;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.inspect.Inspection;
import snsim.node.inspect.NodeFindings;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.WorkOwner;
import snsim.node.path.JobTrail;
import snsim.node.transaction.TransactionManager.Command;
import snsim.node.transaction.TransactionManager.NextStep;
import snsim.node.transaction.TransactionManager.ServeShare;
import snsim.node.transaction.TransactionManager.ShareServed;
import snsim.node.transaction.TransactionManager.StepsEnded;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.WorkloadClass;

/** Runs jobs given as {@code steps} of service time. A job's whole state is in its message. */
final class StepRunner {
  private final NodeContext context;
  private final Node node;

  /** By class, and then by step. */
  private final List<List<RoundingCarry>> carries = new ArrayList<>();

  private final Long2IntOpenHashMap unservedShares = new Long2IntOpenHashMap();

  StepRunner(NodeContext context) {
    this.context = context;
    node = context.node();
    context.inspector().describedBy(this::describe);
  }

  void take(NextStep job) {
    List<Step> steps = context.editions().classOf(job.owner()).steps();
    if (job.step() > 0) {
      job.trail().end(job.step() - 1, node.now());
    }
    if (job.step() == steps.size()) {
      end(job);
      return;
    }
    Step step = steps.get(job.step());
    Integer target = step.node();
    if (target == null || target == node.id()) {
      serve(job, step);
    } else {
      context.meters().add(job.owner(), Counter.NETWORK_NANOS, (double) context.latencyNanos());
      sendTo(target, job.owner(), job);
    }
  }

  /** Serves this node's share of a step that is split across a group of nodes. */
  void serve(ServeShare share) {
    NextStep job = share.job();
    RandomStream random =
        new RandomStream(Hashing.combine(Hashing.combine(job.seed(), job.step()), node.id()));
    Step step = context.editions().classOf(job.owner()).steps().get(job.step());
    occupy(job, step, share.nanos(), random, new ShareServed(job, share.from(), node.id()));
  }

  /** Reports a served share to the node that split the step. The last share ends the step. */
  void served(ShareServed served) {
    NextStep job = served.job();
    if (served.from() != node.id()) {
      sendTo(served.from(), job.owner(), served);
    } else if (unservedShares.addTo(job.key(), -1) == 1) {
      unservedShares.remove(job.key());
      Step step = context.editions().classOf(job.owner()).steps().get(job.step());
      job.trail().endedOn(job.step(), awaitedIn(step), served.servedOn());
      take(after(job));
    }
  }

  private void serve(NextStep job, Step step) {

    RandomStream random = new RandomStream(Hashing.combine(job.seed(), job.step()));
    boolean delay = step.resource() == Step.ServedBy.DELAY;
    double mean = delay ? step.meanNanos() : step.meanNanos() * job.scale();
    boolean constant =
        step.distribution() == Step.TimeDistribution.CONSTANT
            || (!delay && hasGivenDemands(context.editions().classOf(job.owner())));
    double exact = constant ? mean : random.exponential(mean);
    RoundingCarry carry = carryOf(job);
    job.trail().begin(job.step(), awaitedIn(step), node.id(), node.now());
    if (step.across() == null) {
      occupy(job, step, carry.round(exact), random, after(job));
    } else {
      NodeRange group =
          context.editions().of(job.owner()).scenario().machine().nodesOf(step.across());
      split(new ServeShare(job, node.id(), carry.round(exact / group.size())), group);
    }
  }

  private RoundingCarry carryOf(NextStep job) {
    while (carries.size() <= job.owner().workloadClass()) {
      carries.add(new ArrayList<>());
    }
    List<RoundingCarry> own = carries.get(job.owner().workloadClass());
    while (own.size() <= job.step()) {
      own.add(new RoundingCarry());
    }
    return own.get(job.step());
  }

  private void split(ServeShare share, NodeRange group) {
    unservedShares.put(share.job().key(), group.size());
    if (group.size() > 1 || !group.contains(node.id())) {
      context
          .meters()
          .add(share.job().owner(), Counter.NETWORK_NANOS, 2.0 * context.latencyNanos());
    }
    for (int target = group.from(); target < group.to(); target++) {
      if (target == node.id()) {
        serve(share);
      } else {
        sendTo(target, share.job().owner(), share);
      }
    }
  }

  private void occupy(NextStep job, Step step, long nanos, RandomStream random, Command then) {
    WorkOwner owner = job.owner();
    AddressedMessage<Command> done = TransactionManager.PORT.address(then);
    switch (step.resource()) {
      case CPU -> node.send(Cpu.PORT, new Cpu.ServeCpuTime(owner, nanos, done));
      case DISK -> {
        int disk = random.nextInt(context.hardware().disks().count());
        node.send(Disks.PORT, new Disks.ServeDiskTime(owner, disk, nanos, done));
      }
      case DELAY -> {
        context.meters().add(owner, Counter.DELAY_NANOS, (double) nanos);
        node.schedule(nanos, done);
      }
    }
  }

  /** Sends a message that the job waits for. */
  private <M extends Command & Portable> void sendTo(int target, WorkOwner owner, M message) {
    context.meters().held(owner, node.heldNanos(context.latencyNanos()));
    node.sendTo(target, context.latencyNanos(), TransactionManager.PORT, message);
  }

  /** A job is wherever its message is: in the node's events, or in a queue as the reply. */
  private void describe(Inspection inspection) {
    node.forEachPending(message -> describe(message, inspection));
    inspection.replies().forEach(message -> describe(message, inspection));
  }

  private void describe(Object message, Inspection inspection) {
    if (message instanceof NextStep job) {
      describe(job.owner().request(), job.trail(), inspection);
    } else if (message instanceof ServeShare share) {
      describe(share.job(), inspection);
    } else if (message instanceof ShareServed served) {
      describe(served.job(), inspection);
    } else if (message instanceof StepsEnded ended) {
      describe(ended.request(), ended.trail(), inspection);
    }
  }

  private void describe(long request, JobTrail trail, Inspection inspection) {
    if (inspection.wants(request)) {
      inspection.add(new NodeFindings.RequestPath(request, trail.spansUntil(node.now())));
    }
  }

  private static Awaited awaitedIn(Step step) {
    return switch (step.resource()) {
      case CPU -> Awaited.CPU;
      case DISK -> Awaited.DISK;
      case DELAY -> Awaited.DELAY;
    };
  }

  private static NextStep after(NextStep job) {
    return new NextStep(
        job.key(), job.owner(), job.seed(), job.scale(), job.step() + 1, job.trail());
  }

  /** A service time from a trace is used exactly, and not as the mean of a distribution. */
  private static boolean hasGivenDemands(WorkloadClass workloadClass) {
    Trace trace = workloadClass.arrivals().trace();
    return trace != null && trace.source().demandColumn() != null;
  }

  private void end(NextStep job) {
    StepsEnded ended = new StepsEnded(job.key(), job.owner().request(), node.now(), job.trail());
    int home = RequestId.homeOf(job.key());
    if (home == node.id()) {
      node.send(TransactionManager.PORT, ended);
    } else {
      node.sendTo(home, context.latencyNanos(), TransactionManager.PORT, ended);
    }
  }
}
