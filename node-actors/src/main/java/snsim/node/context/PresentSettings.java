package snsim.node.context;

import java.util.HashSet;
import java.util.Set;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/**
 * The settings of the machine that hold on one node now. A shift changes them before any of the
 * node's actors hears of it, so an actor that keeps nothing derived from them needs no message.
 */
public final class PresentSettings {
  private Scenario scenario;
  private long sendingNanos;

  /** Starts with the scenario as at time 0. */
  public PresentSettings(Scenario scenario) {
    this.scenario = scenario;
    sendingNanos = SendingTime.leastNanos(scenario);
  }

  /** Takes the settings of a shifted scenario. */
  public void follow(Scenario next) {
    if (next.costs().sendMessage() != costs().sendMessage()
        || !mipsIn(next.machine()).equals(mipsIn(machine()))) {
      sendingNanos = SendingTime.leastNanos(next);
    }
    scenario = next;
  }

  public Machine machine() {
    return scenario.machine();
  }

  /** Returns how often each node reports who waits for locks. */
  public long deadlockIntervalNanos() {
    return scenario.control().deadlockIntervalNanos();
  }

  Costs costs() {
    return scenario.costs();
  }

  /** A change of {@code speed} alone leaves this as it is, so that it follows no straggler. */
  long sendingNanos() {
    return sendingNanos;
  }

  private static Set<Double> mipsIn(Machine machine) {
    Set<Double> mips = new HashSet<>();
    mips.add(machine.cpu().mips());
    machine.groups().values().forEach(group -> mips.add(group.cpu().mips()));
    return mips;
  }
}
