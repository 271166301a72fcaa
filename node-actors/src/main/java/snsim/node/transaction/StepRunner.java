package snsim.node.transaction;

import java.util.List;
import snsim.control.protocol.RequestId;
import snsim.kernel.Carry;
import snsim.kernel.Hashing;
import snsim.kernel.Letter;
import snsim.kernel.Node;
import snsim.kernel.random.RandomStream;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.meter.Counter;
import snsim.node.meter.Origin;
import snsim.node.site.Site;
import snsim.node.transaction.TransactionManager.Command;
import snsim.node.transaction.TransactionManager.NextStep;
import snsim.node.transaction.TransactionManager.StepsEnded;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/** Serves jobs that are given as service times. A job's whole state travels in its message. */
final class StepRunner {
  private final Site site;
  private final Node node;
  private final long latencyNanos;
  private final List<List<Step>> stepsByClass;
  private final List<List<Carry>> carries;

  StepRunner(Site site) {
    this.site = site;
    node = site.node();
    latencyNanos = site.scenario().machine().network().latencyNanos();
    stepsByClass = site.scenario().classes().stream().map(WorkloadClass::steps).toList();
    carries =
        stepsByClass.stream()
            .map(steps -> steps.stream().map(step -> new Carry()).toList())
            .toList();
  }

  void take(NextStep job) {
    List<Step> steps = stepsByClass.get(job.origin().workloadClass());
    if (job.step() == steps.size()) {
      end(job);
      return;
    }
    Step step = steps.get(job.step());
    Integer target = step.node();
    if (target == null || target == node.id()) {
      serve(job, step);
    } else {
      site.meters().add(job.origin(), Counter.NETWORK_NANOS, (double) latencyNanos);
      node.sendTo(target, latencyNanos, TransactionManager.PORT, job);
    }
  }

  private void serve(NextStep job, Step step) {
    Origin origin = job.origin();
    RandomStream random = new RandomStream(Hashing.combine(job.seed(), job.step()));
    double exact =
        step.distribution() == Step.Distribution.CONSTANT
            ? step.meanNanos()
            : random.exponential(step.meanNanos());
    long nanos = carries.get(origin.workloadClass()).get(job.step()).round(exact);
    Letter<Command> done =
        TransactionManager.PORT.letter(new NextStep(job.key(), origin, job.seed(), job.step() + 1));
    switch (step.resource()) {
      case CPU -> node.send(Cpu.PORT, new Cpu.Serve(origin, nanos, done));
      case DISK -> {
        int disk = random.nextInt(site.hardware().disks().count());
        node.send(Disks.PORT, new Disks.Serve(origin, disk, nanos, done));
      }
      case DELAY -> {
        site.meters().add(origin, Counter.DELAY_NANOS, (double) nanos);
        node.schedule(nanos, done);
      }
    }
  }

  private void end(NextStep job) {
    StepsEnded ended = new StepsEnded(job.key(), node.now());
    int home = RequestId.homeOf(job.key());
    if (home == node.id()) {
      node.send(TransactionManager.PORT, ended);
    } else {
      node.sendTo(home, latencyNanos, TransactionManager.PORT, ended);
    }
  }
}
