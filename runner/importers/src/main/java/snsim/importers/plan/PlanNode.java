package snsim.importers.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;

/**
 * A node of a PostgreSQL plan, whichever format it came in.
 *
 * @param properties under the names of the JSON format, such as "Actual Rows"
 * @param children its inputs, the outer first, and its sub-plans
 */
record PlanNode(Map<String, String> properties, List<PlanNode> children, InputPosition place) {
  /**
   * The limit on a plan's depth. Each level becomes up to two operators, and a scenario can nest
   * only so deep.
   */
  static final int DEEPEST = 90;

  private static final double LARGEST = 1e15;

  String type() {
    return text("Node Type");
  }

  boolean is(String... types) {
    return Arrays.asList(types).contains(type());
  }

  boolean has(String property) {
    return properties.containsKey(property);
  }

  /** Returns a property; empty if there is none. */
  String text(String property) {
    return properties.getOrDefault(property, "");
  }

  /** Returns a count or a cost; 0 if there is none. */
  double number(String property) {
    String text = properties.getOrDefault(property, "0");
    if (!text.matches("\\d{1,320}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?")) {
      throw new BadInputException(
          place,
          "expected a number for the %s of %s, found %s"
              .formatted(property, type(), Problem.quote(text)));
    }
    return Math.min(LARGEST, Double.parseDouble(text));
  }

  List<PlanNode> inputs() {
    return children.stream().filter(child -> !child.has("Subplan Name")).toList();
  }

  List<PlanNode> subPlans() {
    return children.stream().filter(child -> child.has("Subplan Name")).toList();
  }

  /** Whether each parallel worker produces its own part of the rows, and not all of them. */
  boolean isPartial() {
    if (is("Gather", "Gather Merge")) {
      return false;
    }
    return text("Parallel Aware").equals("true")
        || inputs().stream().limit(1).anyMatch(PlanNode::isPartial);
  }

  /** Returns what a reader of the plan would call it. */
  String label() {
    String target = has("Relation Name") ? text("Relation Name") : text("CTE Name");
    return type() + (target.isEmpty() ? "" : " on " + target);
  }
}
