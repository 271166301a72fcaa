package snsim.importers.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a PostgreSQL plan into the scenario's operators, keeping each node's rows. */
final class PlanTranslator {
  private final Approximations approximations = new Approximations();
  private final ScanTranslator scans = new ScanTranslator(approximations);

  /** The common table expressions that have been declared, and not yet read. */
  private final Map<String, PlanNode> unreadExpressions = new TreeMap<>();

  Collection<ImportedRelation> tables() {
    return scans.tables();
  }

  List<String> approximations() {
    unreadExpressions.forEach(
        (name, node) ->
            approximations.add(node, "the expression " + name + " is never read, and is left out"));
    return approximations.all();
  }

  OperatorDraft translate(PlanNode node, ExecutionCount execution) {
    List<PlanNode> subPlans = new ArrayList<>();
    for (PlanNode subPlan : node.subPlans()) {
      String name = subPlan.text("Subplan Name");
      if (name.startsWith("CTE ")) {
        unreadExpressions.put(name.substring("CTE ".length()), subPlan);
      } else {
        subPlans.add(subPlan);
      }
    }
    OperatorDraft draft = withoutSubPlans(node, execution);
    for (PlanNode subPlan : subPlans) {
      String name = subPlan.text("Subplan Name").replaceFirst(" \\(.*", "");
      boolean once =
          name.startsWith("InitPlan")
              || node.properties().values().stream()
                  .anyMatch(text -> text.contains("hashed " + name));
      approximations.add(node, name + " runs beforehand, and is joined to it");
      ExecutionCount runs = once ? execution.once() : execution.forEachRowOf(node);
      draft = JoinTranslator.withSubPlan(draft, node, translate(subPlan, runs), name);
    }
    return draft;
  }

  private OperatorDraft withoutSubPlans(PlanNode node, ExecutionCount execution) {
    if (ScanTranslator.usesIndex(node)) {
      return scans.indexed(node, execution);
    }
    List<PlanNode> inputs = node.inputs();
    if (inputs.isEmpty()) {
      PlanNode expression =
          node.is("CTE Scan") ? unreadExpressions.remove(node.text("CTE Name")) : null;
      return expression == null
          ? scans.whole(node, execution)
          : firstRead(node, expression, execution);
    }
    if (inputs.size() == 2 && node.is("Hash Join", "Merge Join", "Nested Loop")) {
      return join(node, inputs.get(1), inputs.get(0), execution);
    }
    if (inputs.size() > 1 || node.is("Append", "Merge Append")) {
      return union(node, execution);
    }
    return unary(node, inputs.get(0), execution);
  }

  private OperatorDraft firstRead(PlanNode node, PlanNode expression, ExecutionCount execution) {
    approximations.add(node, "the expression is computed here, and not stored");
    return translate(expression, ExecutionCount.ONCE).limitedTo(execution.rows(node), node.label());
  }

  private OperatorDraft unary(PlanNode node, PlanNode input, ExecutionCount execution) {
    return switch (node.type()) {
      case "Gather", "Gather Merge" -> gather(node, input, execution);
      case "Aggregate", "Group", "Unique", "SetOp" -> aggregate(node, input, execution);
      case "Sort", "Incremental Sort" -> {
        if (node.is("Incremental Sort") || node.text("Sort Method").startsWith("top-N")) {
          approximations.add(node, "all of its input is sorted");
        }
        OperatorDraft unsorted = translate(input, execution);
        yield new OperatorDraft("sort", node.label(), unsorted.rows()).input("input", unsorted);
      }
      case "Materialize" -> translate(input, execution.once());
      case "Hash" -> {
        OperatorDraft hashed = translate(input, execution);
        boolean rounded = hashed.rows() - execution.rows(node) < execution.processes();
        yield rounded || execution.runs(node) > 1
            ? hashed
            : hashed.limitedTo(execution.rows(node), "Hash, less null keys");
      }
      case "ModifyTable" -> {
        approximations.add(node, "its rows are stored as a result, with no locks or index upkeep");
        yield translate(input, execution);
      }
      default -> passing(node, translate(input, execution), execution);
    };
  }

  /** Translates a node that at most drops some of its input's rows. */
  private OperatorDraft passing(PlanNode node, OperatorDraft input, ExecutionCount execution) {
    long rows = execution.rows(node);
    if (node.is("Limit") && !node.has("Actual Rows")) {
      approximations.add(node, "its input runs to the end");
    } else if (!node.is("Limit", "Result", "Subquery Scan")) {
      String fewer = ", and passes on " + input.rows() + " rows, not " + rows;
      approximations.add(node, "it costs nothing" + (rows > input.rows() ? fewer : ""));
    }
    return input.limitedTo(rows, node.label());
  }

  private OperatorDraft gather(PlanNode node, PlanNode input, ExecutionCount execution) {
    ExecutionCount workers = execution.below(node, input);
    OperatorDraft gathered = translate(input, workers);
    long rows = execution.rows(node);
    if (Math.abs(gathered.rows() - rows) < workers.processes() && gathered.rows() > 0) {
      gathered.correct(rows);
    }
    return node.has("Actual Rows") ? gathered.limitedTo(rows, node.label()) : gathered;
  }

  private OperatorDraft aggregate(PlanNode node, PlanNode input, ExecutionCount execution) {
    OperatorDraft rows =
        node.text("Partial Mode").equals("Finalize") ? belowPartial(input, execution) : null;
    OperatorDraft all = rows == null ? translate(input, execution) : rows;
    long kept = execution.rows(node);
    long groups = kept + execution.removed(node);
    boolean scalar = node.text("Strategy").equals("Plain") && groups <= 1;
    if (node.is("SetOp") || (!scalar && groups > all.rows())) {
      approximations.add(node, "its input is grouped into at most as many rows as that has");
    }
    OperatorDraft aggregate =
        new OperatorDraft(
            "aggregate", node.label(), scalar ? 1 : Math.min(Math.max(1, groups), all.rows()));
    if (!scalar) {
      aggregate.set("groups", Math.max(1, groups));
    }
    return aggregate
        .set("tuple-size", ScanTranslator.width(node) + "B")
        .input("input", all)
        .limitedTo(kept, "Filter of " + node.label());
  }

  /**
   * Translates what lies below a Partial Aggregate; null if there is none. The simulated aggregate
   * has its own early step, so the plan's partial step and its Gather are left out.
   */
  private @Nullable OperatorDraft belowPartial(PlanNode node, ExecutionCount execution) {
    if (node.inputs().size() != 1 || !node.subPlans().isEmpty()) {
      return null;
    }
    PlanNode input = node.inputs().get(0);
    if (node.text("Partial Mode").equals("Partial")) {
      return translate(input, execution);
    }
    if (node.is("Gather", "Gather Merge")) {
      return belowPartial(input, execution.below(node, input));
    }
    return node.is("Sort") ? belowPartial(input, execution) : null;
  }

  private OperatorDraft union(PlanNode node, ExecutionCount execution) {
    if (!node.is("Append")) {
      approximations.add(node, "its inputs are only put together");
    }
    boolean handsOut = node.text("Parallel Aware").equals("true");
    List<OperatorDraft> members = new ArrayList<>();
    for (PlanNode input : node.inputs()) {
      boolean whole = handsOut && !input.isPartial();
      members.add(translate(input, whole ? execution.handedOut() : execution));
    }
    OperatorDraft all = OperatorDraft.union(members, node.label());
    return node.is("Recursive Union") ? all.limitedTo(execution.rows(node), node.label()) : all;
  }

  private OperatorDraft join(
      PlanNode node, PlanNode inner, PlanNode outer, ExecutionCount execution) {
    long rows = execution.rows(node);
    if (node.is("Nested Loop")) {
      return nestedLoop(node, inner, outer, execution);
    }
    if (node.is("Hash Join")) {
      OperatorDraft probing = translate(outer, execution);
      return joined("hybrid-hash", node, translate(inner, execution), probing, rows, Map.of());
    }
    // The simulated merge join sorts its own inputs, so the plan's Sort nodes are left out.
    PlanNode innerRows =
        inner.is("Materialize") && inner.children().size() == 1 ? inner.children().get(0) : inner;
    String sorted =
        isSort(innerRows)
            ? (isSort(outer) ? "neither" : "outer")
            : (isSort(outer) ? "inner" : "both");
    OperatorDraft left = translate(isSort(outer) ? outer.children().get(0) : outer, execution);
    OperatorDraft right =
        translate(isSort(innerRows) ? innerRows.children().get(0) : innerRows, execution);
    return joined("sort-merge", node, right, left, rows, Map.of("sorted", sorted));
  }

  private OperatorDraft nestedLoop(
      PlanNode node, PlanNode inner, PlanNode outer, ExecutionCount execution) {
    long rows = execution.rows(node);
    OperatorDraft probing = translate(outer, execution);
    ExecutionCount repeated = execution.forEachRowOf(outer);
    PlanNode probed =
        inner.is("Memoize") && inner.children().size() == 1 ? inner.children().get(0) : inner;
    if (ScanTranslator.usesIndex(probed)
        && probed.subPlans().isEmpty()
        && repeated.rows(probed) > 0) {
      if (inner.is("Memoize")) {
        approximations.add(inner, "every outer row probes the index");
      }
      return JoinTranslator.of("nested-loop", node, scans.probed(probed, repeated), probing, rows);
    }
    approximations.add(node, "it is a hash join with its inner input broadcast");
    Map<String, String> broadcast = Map.of("distribution", "broadcast-inner");
    return joined("hybrid-hash", node, translate(inner, repeated), probing, rows, broadcast);
  }

  private OperatorDraft joined(
      String algorithm,
      PlanNode node,
      OperatorDraft inner,
      OperatorDraft outer,
      long rows,
      Map<String, String> setting) {
    if (JoinTranslator.hasRowsDespiteEmptyInput(inner, outer, rows)) {
      approximations.add(node, "one input is empty, so the other is passed on");
      return OperatorDraft.union(List.of(outer, inner), node.label()).limitedTo(rows, node.label());
    }
    OperatorDraft join = JoinTranslator.of(algorithm, node, inner, outer, rows);
    setting.forEach(join::set);
    return join;
  }

  private static boolean isSort(PlanNode node) {
    return node.is("Sort") && node.children().size() == 1;
  }
}
