package snsim.workload.check;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import snsim.workload.hocon.Key;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/**
 * Each query fits the machine: the least memory of each operator, and of those that run together,
 * fits the nodes, and a stored result fits the disks. The query is taken to read its largest
 * relations, with as many processors as it can get.
 */
record PlanSizesRule(
    Scenario scenario,
    boolean joinsOnDataNodes,
    QueryPlan plan,
    Key query,
    RuleViolations violations) {
  private static final double MOST_TUPLES = 1e15;
  private static final double MOST_BYTES = 1e18;

  void check() {
    boolean fine =
        IntStream.range(0, plan.operators().size())
            .allMatch(id -> isCountable(id) && fitsMemory(id) && fitsDisks(id));
    for (int stage = 0; fine && stage < plan.pipelines().size(); stage++) {
      fine = fitsTogether(stage);
    }
  }

  private boolean isCountable(int id) {
    TupleVolume rows = plan.operator(id).output();
    return ((double) rows.tuples() <= MOST_TUPLES
            && (double) rows.tuples() * rows.tupleBytes() <= MOST_BYTES)
        || refuse(
            id,
            "its result would be more than the 1e15 tuples or 1e18 bytes that can be simulated");
  }

  private boolean fitsMemory(int id) {
    PlanOperator operator = plan.operator(id);
    return leastPages(id) <= frames()
        || refuse(
            id,
            "on %s processors this %s needs at least %s pages of memory on each, for %s pages in all, but a node can give it %s; raise machine.memory or its degree"
                .formatted(
                    degree(id),
                    operator.label(),
                    leastPages(id),
                    (long) Math.ceil(operator.memory().pages()),
                    frames()));
  }

  private boolean fitsDisks(int id) {
    PlanOperator operator = plan.operator(id);
    if (!(operator.algorithm() instanceof Algorithm.Store)) {
      return true;
    }
    long pages =
        (long) Math.ceil(operator.output().pages(scenario.machine().pageSizeBytes()) / degree(id));
    long free = most(this::freeDiskPages);
    // Data that does not fit is reported by the storage rule.
    return free <= 0
        || pages <= free
        || refuse(
            id,
            "the stored result takes %s pages on each of %s nodes, but a node's disks have %s free"
                .formatted(pages, degree(id), free));
  }

  private boolean fitsTogether(int stage) {
    int[] holders =
        IntStream.range(0, plan.operators().size())
            .filter(id -> leastPages(id) > 0)
            .filter(id -> plan.firstStage(id) <= stage && stage <= plan.lastStage(id))
            .toArray();
    int nodes = scenario.machine().nodes();
    long pages = Arrays.stream(holders).mapToLong(id -> leastPages(id) * degree(id)).sum();
    return pages <= frames() * nodes
        || refuse(
            holders[holders.length - 1],
            "%s operators hold memory at the same time and need at least %s pages together, but the %s nodes can give them %s; raise machine.memory, or use a left-deep plan"
                .formatted(holders.length, pages, nodes, frames() * nodes));
  }

  /** A sort makes up for a lack of memory with more passes. */
  private long leastPages(int id) {
    PlanOperator operator = plan.operator(id);
    boolean sorts = operator.memory().adaptation() == MemoryNeed.Adaptation.MERGE_PASSES;
    return sorts && operator.memory().isNeeded()
        ? operator.memory().leastPages()
        : operator.memory().minPages(degree(id));
  }

  private int degree(int id) {
    PlanOperator anchor = plan.operator(plan.anchorOf(id));
    boolean onData =
        joinsOnDataNodes
            && anchor.location() instanceof OperatorLocation.Chosen chosen
            && chosen.degree() == null;
    return onData
        ? degree(anchor.producer(0))
        : QueryPlan.largestDegree(plan.operators(), id, scenario.machine().nodes());
  }

  /** Returns the most frames that a query can reserve on any node. One frame is never reserved. */
  private long frames() {
    IntToLongFunction resident = node -> StorageRule.pagesOn(scenario, node, true);
    Machine machine = scenario.machine();
    return Math.max(
        1, most(node -> machine.hardwareOf(node).frames() - 1 - resident.applyAsLong(node)));
  }

  private long freeDiskPages(int node) {
    Hardware hardware = scenario.machine().hardwareOf(node);
    long all = hardware.pagesPerDisk() * hardware.disks().count();
    return all - StorageRule.pagesOn(scenario, node, false);
  }

  private long most(IntToLongFunction ofNode) {
    return Arrays.stream(scenario.machine().distinctNodes()).mapToLong(ofNode).max().orElseThrow();
  }

  private boolean refuse(int id, String message) {
    violations.add(query.resolve(Key.parse(plan.operator(id).path())), message);
    return false;
  }
}
