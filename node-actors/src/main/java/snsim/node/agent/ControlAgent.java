package snsim.node.agent;

import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.ControlCommand;
import snsim.control.state.LoadBoard;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;
import snsim.node.query.QueryProcessor;
import snsim.workload.scenario.Scenario;

/** A node's link to the control node: it reports the node's load, and passes on decisions. */
public final class ControlAgent extends SimActor<AgentCommand> {
  public static final Port<AgentCommand> PORT = AgentCommand.PORT;

  private final int controlNode;
  private final LoadGauge gauge;
  private Scenario scenario;
  private double speed;
  private long reportDueAt = Time.NEVER;

  private ControlAgent(NodeContext context) {
    super(context.node());
    controlNode = context.controlNode();
    scenario = context.scenario();
    speed = LoadBoard.speedOf(node.id(), scenario);
    gauge =
        new LoadGauge(
            node.id(),
            context.hardware().frames(),
            scenario.control().cpuAveragingNanos(),
            context.meters());
    startReports();
  }

  /**
   * Jobs given as service times need no control node, so reports start with the first other class.
   */
  private void startReports() {
    if (reportDueAt == Time.NEVER && !scenario.onlySteps()) {
      // Reports are staggered, so that the control node's figures are not all stale at once.
      double turn = (node.id() + 1.0) / scenario.machine().nodes();
      reportAt(node.now() + (long) Math.ceil(turn * scenario.control().reportIntervalNanos()));
    }
  }

  /** Creates the actor, and schedules its first report. */
  public static SimActor<AgentCommand> create(NodeContext context) {
    return new ControlAgent(context);
  }

  @Override
  protected boolean onMessage(AgentCommand message) {
    if (message instanceof AgentCommand.ReserveMemory reservation) {
      node.send(QueryProcessor.PORT, new QueryProcessor.ReserveWorkingSpace(reservation));
    } else if (message instanceof AgentCommand.QueryPlacement placement) {
      node.send(QueryProcessor.PORT, new QueryProcessor.QueryPlaced(placement));
    } else if (message instanceof AgentCommand.LoadReportDue) {
      onReportDue();
    } else if (message instanceof AgentCommand.ApplyShift shift) {
      onShift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }

  /** A timer that a shift has replaced is ignored. */
  private void onReportDue() {
    if (node.now() == reportDueAt) {
      AddressedMessage<?> report = ControlCommand.PORT.address(gauge.report(node.now(), speed));
      Cpu.send(node, WorkOwner.SYSTEM, controlNode, 0, report);
      reportAt(node.now() + scenario.control().reportIntervalNanos());
    }
  }

  /** The wait for the next report changes with the interval, so the reports stay staggered. */
  private void onShift(Scenario next) {
    double factor =
        (double) next.control().reportIntervalNanos() / scenario.control().reportIntervalNanos();
    if (factor != 1 && reportDueAt != Time.NEVER) {
      reportAt(new SpeedChange(node.now(), factor).move(reportDueAt));
    }
    scenario = next;
    speed = LoadBoard.speedOf(node.id(), next);
    gauge.follow(next.machine().hardwareOf(node.id()).frames(), next.control().cpuAveragingNanos());
    startReports();
  }

  private void reportAt(long timeNanos) {
    reportDueAt = timeNanos;
    node.schedule(timeNanos - node.now(), PORT, new AgentCommand.LoadReportDue());
  }
}
