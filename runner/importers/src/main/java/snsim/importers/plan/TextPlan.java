package snsim.importers.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;

/** Reads EXPLAIN's text format, in which indentation gives the tree. */
final class TextPlan {
  private static final Pattern SUB_PLAN = Pattern.compile("(?:SubPlan|InitPlan|CTE) [^:]*");
  private static final Pattern SHARED_BLOCKS =
      Pattern.compile("shared(?: hit=(\\d+))?(?: read=(\\d+))?");

  private record OpenNode(int indent, PlanNode node) {}

  private final Deque<OpenNode> path = new ArrayDeque<>();

  /** The label that stands above the next node if that is a sub-plan, and its indentation. */
  private String label = "";

  private int labelIndent;

  private TextPlan() {}

  static PlanNode read(List<String> lines, InputPosition place) {
    TextPlan plan = new TextPlan();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
      plan.take(
          quoted ? line.substring(1, line.length() - 1).replace("\"\"", "\"") : line,
          place.atLine(i + 1));
    }
    if (plan.path.isEmpty()) {
      throw new BadInputException(
          place,
          "found no plan with row counts; expected the output of PostgreSQL's EXPLAIN as text or JSON, with ANALYZE or without COSTS OFF");
    }
    return plan.path.getLast().node();
  }

  private void take(String line, InputPosition place) {
    String text = line.stripLeading();
    int indent = line.length() - text.length();
    if (text.startsWith("->")) {
      if (path.isEmpty() || !NodeHeading.hasRows(text)) {
        throw new BadInputException(
            place,
            (path.isEmpty() ? "the plan's first node" : "this node")
                + " has no row counts: is a line cut short or wrapped, or was COSTS OFF given without ANALYZE?");
      }
      child(NodeHeading.read(text.substring(2)), indent, place);
    } else if (NodeHeading.hasRows(text)) {
      if (!path.isEmpty()) {
        throw new BadInputException(
            place,
            "a second plan, or the rest of a wrapped line; give one plan with one node a line");
      }
      path.push(new OpenNode(-1, new PlanNode(NodeHeading.read(text), new ArrayList<>(), place)));
    } else if (SUB_PLAN.matcher(text).matches()) {
      label = text.replace("\"", "");
      labelIndent = indent;
    } else if (!path.isEmpty()
        && text.contains(": ")
        && indent > Math.max(1, path.getFirst().indent())) {
      detail(text.substring(0, text.indexOf(": ")), text.substring(text.indexOf(": ") + 2).strip());
    }
  }

  private void child(Map<String, String> properties, int ownIndent, InputPosition place) {
    int indent = label.isEmpty() ? ownIndent : labelIndent;
    if (!label.isEmpty()) {
      properties.put("Subplan Name", label);
      label = "";
    }
    while (path.getFirst().indent() >= indent) {
      path.pop();
    }
    if (path.size() > PlanNode.DEEPEST) {
      throw new BadInputException(
          place, "the plan is deeper than the limit of " + PlanNode.DEEPEST + " nodes");
    }
    PlanNode node = new PlanNode(properties, new ArrayList<>(), place);
    path.getFirst().node().children().add(node);
    path.push(new OpenNode(indent, node));
  }

  /**
   * Adds a detail line to the last node. A node's own details come before its workers', so only the
   * first of each name is kept.
   */
  private void detail(String name, String value) {
    Map<String, String> properties = path.getFirst().node().properties();
    Matcher blocks = SHARED_BLOCKS.matcher(value);
    if (name.equals("Buffers") && blocks.lookingAt()) {
      properties.putIfAbsent("Shared Hit Blocks", Objects.requireNonNullElse(blocks.group(1), "0"));
      properties.putIfAbsent(
          "Shared Read Blocks", Objects.requireNonNullElse(blocks.group(2), "0"));
    } else {
      properties.putIfAbsent(name, value);
    }
  }
}
