package snsim.control.state;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import snsim.control.protocol.ControlCommand;
import snsim.kernel.Time;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * What the control node believes about the machine: each node's last report, corrected for the work
 * that has been placed on the node since.
 */
public final class LoadBoard {
  private final List<NodeAccount> accounts;
  private final Catalog catalog;
  private long[] completed;
  private double[] responseNanos;
  private Scenario scenario;

  /** Starts with every node idle. */
  public LoadBoard(Scenario scenario, Catalog catalog) {
    this.scenario = scenario;
    this.catalog = catalog;
    accounts =
        IntStream.range(0, scenario.machine().nodes())
            .mapToObj(id -> new NodeAccount(id, scenario, catalog))
            .toList();
    completed = new long[scenario.workload().size()];
    responseNanos = new double[completed.length];
  }

  /** Returns the speed of a node's CPUs together, as a multiple of the machine's usual. */
  public static double speedOf(int node, Scenario scenario) {
    CpuSettings own = scenario.machine().hardwareOf(node).cpu();
    CpuSettings usual = scenario.machine().cpu();
    return own.speed() * own.mips() * own.count() / (usual.mips() * usual.count());
  }

  /** Takes the nodes' memory, and the classes with their targets and relations, from a shift. */
  public void shift(Scenario shifted) {
    if (!shifted.machine().equals(scenario.machine())) {
      for (int id = 0; id < accounts.size(); id++) {
        accounts.get(id).resize(shifted.machine().hardwareOf(id));
      }
    }
    if (!NodeAccount.lookedUp(shifted).equals(NodeAccount.lookedUp(scenario))) {
      accounts.forEach(account -> account.countIndexPages(shifted, catalog));
    }
    scenario = shifted;
    completed = Arrays.copyOf(completed, shifted.workload().size());
    responseNanos = Arrays.copyOf(responseNanos, completed.length);
  }

  /** Replaces a node's figures, and with them the corrections made since its last report. */
  public void report(ControlCommand.LoadReport report) {
    accounts.get(report.node()).report(report);
    // A report that was sent before a shift lacks the classes that the shift added.
    for (int i = 0; i < report.completed().length; i++) {
      completed[i] += report.completed()[i];
      responseNanos[i] += report.responseNanos()[i];
    }
  }

  /** Returns one node's figures, to correct them for work that its reports do not show yet. */
  public NodeAccount account(int node) {
    return accounts.get(node);
  }

  /** Returns the pages that queries can reserve on an idle node. */
  public int reservablePages(int node) {
    return accounts.get(node).reservablePages();
  }

  /** Returns a view of one node as it is known now. */
  public NodeView node(int node) {
    return accounts.get(node).view();
  }

  /** Returns a view of one workload class as it is known now. */
  public ClassView workloadClass(int index) {
    return classView(index, scenario.classNames(), scenario.classes());
  }

  private ClassView classView(int index, List<String> names, List<WorkloadClass> classes) {
    WorkloadClass settings = classes.get(index);
    Long target = settings.targetTimeNanos();
    return new ClassState(
        names.get(index),
        settings.query() != null,
        target == null ? OptionalDouble.empty() : OptionalDouble.of(Time.seconds((double) target)),
        completed[index],
        Time.seconds(responseNanos[index]));
  }

  /** Returns a view of the whole machine as it is known now. */
  public MachineView view(long nowNanos) {
    List<String> names = scenario.classNames();
    List<WorkloadClass> classes = scenario.classes();
    return new MachineState(
        Time.seconds((double) nowNanos),
        accounts.stream().map(NodeAccount::view).toList(),
        IntStream.range(0, completed.length)
            .mapToObj(index -> classView(index, names, classes))
            .toList());
  }
}
