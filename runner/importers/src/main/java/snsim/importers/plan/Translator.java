package snsim.importers.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a PostgreSQL plan into the scenario's operators, keeping each node's rows. */
final class Translator {
  private final Approximations approximations = new Approximations();
  private final Scans scans = new Scans(approximations);

  /** The common table expressions that have been declared, and not yet read. */
  private final Map<String, PlanNode> unreadExpressions = new TreeMap<>();

  Collection<Table> tables() {
    return scans.tables();
  }

  List<String> approximations() {
    unreadExpressions.forEach(
        (name, node) ->
            approximations.add(node, "the expression " + name + " is never read, and is left out"));
    return approximations.all();
  }

  Draft translate(PlanNode node, Execution execution) {
    List<PlanNode> subPlans = new ArrayList<>();
    for (PlanNode subPlan : node.subPlans()) {
      String name = subPlan.text("Subplan Name");
      if (name.startsWith("CTE ")) {
        unreadExpressions.put(name.substring("CTE ".length()), subPlan);
      } else {
        subPlans.add(subPlan);
      }
    }
    Draft draft = withoutSubPlans(node, execution);
    for (PlanNode subPlan : subPlans) {
      String name = subPlan.text("Subplan Name").replaceFirst(" \\(.*", "");
      boolean once =
          name.startsWith("InitPlan")
              || node.properties().values().stream()
                  .anyMatch(text -> text.contains("hashed " + name));
      approximations.add(node, name + " runs beforehand, and is joined to it");
      draft =
          Joins.withSubPlan(
              draft,
              node,
              translate(subPlan, once ? execution.once() : execution.forEachRowOf(node)),
              name);
    }
    return draft;
  }

  private Draft withoutSubPlans(PlanNode node, Execution execution) {
    if (Scans.usesIndex(node)) {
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

  private Draft firstRead(PlanNode node, PlanNode expression, Execution execution) {
    approximations.add(node, "the expression is computed here, and not stored");
    return translate(expression, Execution.ONCE).limitedTo(execution.rows(node), node.label());
  }

  private Draft unary(PlanNode node, PlanNode input, Execution execution) {
    switch (node.type()) {
      case "Gather", "Gather Merge" -> {
        return gather(node, input, execution);
      }
      case "Aggregate", "Group", "Unique", "SetOp" -> {
        return aggregate(node, input, execution);
      }
      case "Sort", "Incremental Sort" -> {
        if (node.is("Incremental Sort") || node.text("Sort Method").startsWith("top-N")) {
          approximations.add(node, "all of its input is sorted");
        }
        Draft unsorted = translate(input, execution);
        return new Draft("sort", node.label(), unsorted.rows()).input("input", unsorted);
      }
      case "Materialize" -> {
        return translate(input, execution.once());
      }
      case "Hash" -> {
        Draft hashed = translate(input, execution);
        boolean rounded = hashed.rows() - execution.rows(node) < execution.processes();
        return rounded || execution.runs(node) > 1
            ? hashed
            : hashed.limitedTo(execution.rows(node), "Hash, less null keys");
      }
      case "ModifyTable" -> {
        approximations.add(node, "its rows are stored as a result, with no locks or index upkeep");
        return translate(input, execution);
      }
      default -> {
        return passing(node, translate(input, execution), execution);
      }
    }
  }

  /** Translates a node that at most drops some of its input's rows. */
  private Draft passing(PlanNode node, Draft input, Execution execution) {
    long rows = execution.rows(node);
    if (node.is("Limit") && !node.has("Actual Rows")) {
      approximations.add(node, "its input runs to the end");
    } else if (!node.is("Limit", "Result", "Subquery Scan")) {
      approximations.add(
          node,
          "it costs nothing"
              + (rows > input.rows()
                  ? ", and passes on " + input.rows() + " rows, not " + rows
                  : ""));
    }
    return input.limitedTo(rows, node.label());
  }

  private Draft gather(PlanNode node, PlanNode input, Execution execution) {
    Execution workers = execution.below(node, input);
    Draft gathered = translate(input, workers);
    long rows = execution.rows(node);
    if (Math.abs(gathered.rows() - rows) < workers.processes() && gathered.rows() > 0) {
      gathered.correct(rows);
    }
    return node.has("Actual Rows") ? gathered.limitedTo(rows, node.label()) : gathered;
  }

  private Draft aggregate(PlanNode node, PlanNode input, Execution execution) {
    Draft rows =
        node.text("Partial Mode").equals("Finalize") ? belowPartial(input, execution) : null;
    Draft all = rows == null ? translate(input, execution) : rows;
    long kept = execution.rows(node);
    long groups = kept + execution.removed(node);
    boolean scalar = node.text("Strategy").equals("Plain") && groups <= 1;
    if (node.is("SetOp") || (!scalar && groups > all.rows())) {
      approximations.add(node, "its input is grouped into at most as many rows as that has");
    }
    Draft aggregate =
        new Draft(
            "aggregate", node.label(), scalar ? 1 : Math.min(Math.max(1, groups), all.rows()));
    if (!scalar) {
      aggregate.set("groups", Math.max(1, groups));
    }
    return aggregate
        .set("tuple-size", Scans.width(node) + "B")
        .input("input", all)
        .limitedTo(kept, "Filter of " + node.label());
  }

  /** The model aggregates early by itself, so the workers' step and its way up are left out. */
  private @Nullable Draft belowPartial(PlanNode node, Execution execution) {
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

  private Draft union(PlanNode node, Execution execution) {
    if (!node.is("Append")) {
      approximations.add(node, "its inputs are only put together");
    }
    boolean handsOut = node.text("Parallel Aware").equals("true");
    List<Draft> members =
        node.inputs().stream()
            .map(
                input ->
                    translate(
                        input, handsOut && !input.isPartial() ? execution.handedOut() : execution))
            .toList();
    Draft all = Draft.union(members, node.label());
    return node.is("Recursive Union") ? all.limitedTo(execution.rows(node), node.label()) : all;
  }

  private Draft join(PlanNode node, PlanNode inner, PlanNode outer, Execution execution) {
    long rows = execution.rows(node);
    if (node.is("Nested Loop")) {
      return nestedLoop(node, inner, outer, execution);
    }
    if (node.is("Hash Join")) {
      Draft probing = translate(outer, execution);
      return joined("hybrid-hash", node, translate(inner, execution), probing, rows, Map.of());
    }
    // The model's merge join sorts for itself.
    PlanNode innerRows =
        inner.is("Materialize") && inner.children().size() == 1 ? inner.children().get(0) : inner;
    String sorted =
        isSort(innerRows)
            ? (isSort(outer) ? "neither" : "outer")
            : (isSort(outer) ? "inner" : "both");
    Draft left = translate(isSort(outer) ? outer.children().get(0) : outer, execution);
    Draft right = translate(isSort(innerRows) ? innerRows.children().get(0) : innerRows, execution);
    return joined("sort-merge", node, right, left, rows, Map.of("sorted", sorted));
  }

  private Draft nestedLoop(PlanNode node, PlanNode inner, PlanNode outer, Execution execution) {
    long rows = execution.rows(node);
    Draft probing = translate(outer, execution);
    Execution repeated = execution.forEachRowOf(outer);
    PlanNode probed =
        inner.is("Memoize") && inner.children().size() == 1 ? inner.children().get(0) : inner;
    if (Scans.usesIndex(probed) && probed.subPlans().isEmpty() && repeated.rows(probed) > 0) {
      if (inner.is("Memoize")) {
        approximations.add(inner, "every outer row probes the index");
      }
      return Joins.of("nested-loop", node, scans.probed(probed, repeated), probing, rows);
    }
    approximations.add(node, "it is a hash join with its inner input broadcast");
    return joined(
        "hybrid-hash",
        node,
        translate(inner, repeated),
        probing,
        rows,
        Map.of("distribution", "broadcast-inner"));
  }

  private Draft joined(
      String algorithm,
      PlanNode node,
      Draft inner,
      Draft outer,
      long rows,
      Map<String, String> setting) {
    if (Joins.outlivesAnInput(inner, outer, rows)) {
      approximations.add(node, "one input is empty, so the other is passed on");
      return Draft.union(List.of(outer, inner), node.label()).limitedTo(rows, node.label());
    }
    Draft join = Joins.of(algorithm, node, inner, outer, rows);
    setting.forEach(join::set);
    return join;
  }

  private static boolean isSort(PlanNode node) {
    return node.is("Sort") && node.children().size() == 1;
  }
}
