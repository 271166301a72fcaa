package snsim.importers.plan;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;

/** Reads the output of {@code EXPLAIN (FORMAT JSON)}. */
final class JsonPlan {
  private JsonPlan() {}

  static PlanNode read(List<String> lines, InputPosition place) {
    // Whatever comes before the JSON, such as the command, is blanked so that lines keep their
    // numbers.
    long before = lines.stream().takeWhile(line -> !line.strip().matches("[\\[{].*")).count();
    String json =
        "\n".repeat((int) before) + lines.stream().skip(before).collect(Collectors.joining("\n"));
    try {
      List<JsonNode> plans = new ObjectMapper().readTree(json).findValues("Plan");
      if (plans.size() != 1) {
        throw new BadInputException(
            place, "expected one \"Plan\" in the JSON, found " + plans.size());
      }
      return node(plans.get(0), place, 0);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      String reason =
          e.getOriginalMessage()
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst("(\\s*\\((start marker|for |\\d+, from)|: enable).*", "");
      throw new BadInputException(
          place.atLine(where == null ? 0 : where.getLineNr()),
          "the JSON is damaged or cut short: " + reason);
    }
  }

  private static PlanNode node(JsonNode json, InputPosition place, int depth) {
    if (depth > PlanNode.DEEPEST) {
      throw new BadInputException(
          place, "the plan is deeper than the limit of " + PlanNode.DEEPEST + " nodes");
    }
    Map<String, String> properties = new HashMap<>();
    json.properties().stream()
        .filter(each -> each.getValue().isValueNode() && !each.getValue().isNull())
        .forEach(each -> properties.put(each.getKey(), each.getValue().asText()));
    if (!properties.containsKey("Node Type")) {
      throw new BadInputException(
          place, "a node at depth " + depth + " of the plan has no \"Node Type\"");
    }
    List<PlanNode> children = new ArrayList<>();
    json.path("Plans").forEach(child -> children.add(node(child, place, depth + 1)));
    return new PlanNode(properties, children, place);
  }
}
