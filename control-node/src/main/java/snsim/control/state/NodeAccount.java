package snsim.control.state;

import java.util.List;
import java.util.Objects;
import snsim.control.protocol.ControlCommand;
import snsim.policy.NodeView;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/** One node's last report, and the work placed on the node since. */
public final class NodeAccount {
  private final int id;
  private final long residentPages;
  private int indexPages;
  private int reservablePages;
  private double cpu;
  private double averageCpu;
  private double disk;
  private double speed;

  /** Below zero when more has been promised than there was. */
  private long freePages;

  private long reservedPages;

  NodeAccount(int id, Scenario scenario, Catalog catalog) {
    this.id = id;
    residentPages = catalog.layout(id).residentPages();
    resize(scenario.machine().hardwareOf(id));
    countIndexPages(scenario, catalog);
    speed = LoadBoard.speedOf(id, scenario);
  }

  /** Takes the size of the node's memory. What it gains or loses is free memory. */
  void resize(Hardware hardware) {
    // One frame is never reservable, so that transactions can always go on.
    int reservable = (int) Math.max(1, hardware.frames() - 1 - residentPages);
    freePages += reservable - reservablePages;
    reservablePages = reservable;
  }

  void report(ControlCommand.LoadReport report) {
    cpu = report.cpu();
    averageCpu = report.averageCpu();
    disk = report.disk();
    speed = report.speed();
    freePages = Math.min(reservablePages, report.freePages());
  }

  /** Raises the CPU figure by what work just placed would cause at the usual speed. */
  public void addCpu(double utilization) {
    cpu += utilization / speed;
  }

  /** Lowers the free memory until the next report. A negative number takes that back. */
  public void takePages(int pages) {
    freePages -= pages;
  }

  /** Records a reservation, or with a negative number, its end. */
  public void addReserved(int pages) {
    reservedPages += pages;
  }

  int reservablePages() {
    return reservablePages;
  }

  NodeView view() {
    return new NodeState(
        id,
        Math.min(1, cpu),
        averageCpu,
        disk,
        (int) Math.max(0, freePages),
        (int) Math.min(Integer.MAX_VALUE, Math.max(0, -freePages)),
        reservablePages,
        (int) Math.min(Integer.MAX_VALUE, reservedPages),
        indexPages,
        speed);
  }

  /** Returns the families in which the transactions look tuples up. */
  static List<String> lookedUp(Scenario scenario) {
    return scenario.classes().stream()
        .filter(each -> !each.absent())
        .map(WorkloadClass::transaction)
        .filter(Objects::nonNull)
        .map(Transaction::relation)
        .distinct()
        .toList();
  }

  void countIndexPages(Scenario scenario, Catalog catalog) {
    long pages =
        lookedUp(scenario).stream()
            .flatMap(family -> catalog.family(family).members().stream())
            .filter(relation -> relation.isOn(id))
            .map(relation -> relation.fragmentOn(id))
            .map(
                fragment ->
                    fragment.unclustered() == null ? fragment.clustered() : fragment.unclustered())
            .filter(Objects::nonNull)
            .mapToLong(index -> index.area().pages())
            .sum();
    indexPages = (int) Math.min(Integer.MAX_VALUE, pages);
  }
}
