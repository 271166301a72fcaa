package snsim.node.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.node.query.operator.InstanceReport;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.profile.OperatorProfile;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;

/** Adds up, for each operator of a query, the reports from all its nodes. */
final class QueryProfiler {
  private final PlacedPlan placed;
  private final List<@Nullable InstanceReport> totals;

  QueryProfiler(PlacedPlan placed) {
    this.placed = placed;
    totals = new ArrayList<>(Collections.nCopies(placed.operators().size(), null));
  }

  void add(InstanceReport report) {
    InstanceReport before = totals.get(report.operator());
    totals.set(report.operator(), before == null ? report : sum(before, report));
  }

  List<OperatorProfile> profiles() {
    return IntStream.range(0, totals.size()).mapToObj(this::profile).toList();
  }

  /** Throws unless every operator took in exactly what the operators below it put out. */
  void checkConservation() {
    for (int id = 0; id < totals.size(); id++) {
      PlanOperator operator = placed.plan().operator(id);
      for (int input = 0; input < operator.inputs().size(); input++) {
        PlanEdge edge = operator.inputs().get(input);
        long copies =
            edge.flow() == PlanEdge.Flow.BROADCAST ? placed.operator(id).nodes().length : 1;
        long sent = copies * total(edge.producer()).produced();
        long received = total(id).consumed()[input];
        if (sent != received) {
          throw new IllegalStateException(
              "%s was sent %s tuples on input %s, and took %s"
                  .formatted(operator.path(), sent, input, received));
        }
      }
    }
  }

  private OperatorProfile profile(int id) {
    PlanOperator operator = placed.plan().operator(id);
    InstanceReport total = total(id);
    return new OperatorProfile(
        operator.label(),
        operator.inputs().stream().mapToInt(PlanEdge::producer).toArray(),
        placed.operator(id).nodes().length,
        total.produced(),
        total.startNanos(),
        total.endNanos(),
        total.instructions(),
        total.tempPages(),
        total.sentBytes());
  }

  private InstanceReport total(int id) {
    return requireNonNull(totals.get(id));
  }

  private static InstanceReport sum(InstanceReport one, InstanceReport other) {
    long[] consumed = new long[one.consumed().length];
    Arrays.setAll(consumed, input -> one.consumed()[input] + other.consumed()[input]);
    return new InstanceReport(
        one.operator(),
        consumed,
        one.produced() + other.produced(),
        Math.min(one.startNanos(), other.startNanos()),
        Math.max(one.endNanos(), other.endNanos()),
        one.instructions() + other.instructions(),
        one.tempPages() + other.tempPages(),
        one.sentBytes() + other.sentBytes());
  }
}
