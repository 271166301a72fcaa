package snsim.importers.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the line that begins a node in EXPLAIN's text format into the properties of its JSON
 * format.
 */
final class NodeHeading {
  private static final Pattern ESTIMATE =
      Pattern.compile("\\(cost=[\\d.]+\\.\\.([\\d.]+) rows=(\\d+) width=(\\d+)\\)");
  private static final Pattern ACTUAL =
      Pattern.compile(
          "\\(actual (?:time=\\S+ )?rows=([\\d.]+) loops=(\\d+)\\)|\\(never executed\\)");
  private static final String NAME = "(?:\"[^\"]{0,200}\"|[^\\s\".]){1,200}";
  private static final Pattern TARGET = Pattern.compile(" on (?:(" + NAME + ")\\.)?(" + NAME + ")");

  private NodeHeading() {}

  /** Whether a line carries a node's estimated or actual rows. */
  static boolean hasRows(String line) {
    return ESTIMATE.matcher(line).find() || ACTUAL.matcher(line).find();
  }

  static Map<String, String> read(String line) {
    Map<String, String> properties = new HashMap<>();
    int end = line.length();
    Matcher actual = ACTUAL.matcher(line);
    if (actual.find()) {
      end = actual.start();
      properties.put("Actual Rows", Objects.requireNonNullElse(actual.group(1), "0"));
      properties.put("Actual Loops", Objects.requireNonNullElse(actual.group(2), "0"));
    }
    Matcher estimate = ESTIMATE.matcher(line);
    if (estimate.find()) {
      end = Math.min(end, estimate.start());
      properties.put("Total Cost", estimate.group(1));
      properties.put("Plan Rows", estimate.group(2));
      properties.put("Plan Width", estimate.group(3));
    }
    readName(line.substring(0, end).strip(), properties);
    return properties;
  }

  private static void readName(String name, Map<String, String> properties) {
    String type =
        name.replaceFirst(" (using|on) .*", "")
            .replaceFirst(" Backward$", "")
            .replaceFirst("^Async ", "");
    if (type.startsWith("Parallel ")) {
      properties.put("Parallel Aware", "true");
      type = type.substring("Parallel ".length());
    }
    if (type.startsWith("Partial ") || type.startsWith("Finalize ")) {
      properties.put("Partial Mode", type.substring(0, type.indexOf(' ')));
      type = type.substring(type.indexOf(' ') + 1);
    }
    if (type.endsWith("Aggregate")) {
      properties.put(
          "Strategy",
          type.equals("Aggregate") ? "Plain" : type.equals("GroupAggregate") ? "Sorted" : "Hashed");
    }
    properties.put("Node Type", plainType(type));
    Matcher target = TARGET.matcher(name);
    if (target.find()
        && !type.matches("Subquery Scan|Function Scan|Values Scan|Bitmap Index Scan")) {
      boolean ofCte = type.equals("CTE Scan") || type.equals("WorkTable Scan");
      properties.put(ofCte ? "CTE Name" : "Relation Name", target.group(2).replace("\"", ""));
      if (target.group(1) != null) {
        properties.put("Schema", target.group(1).replace("\"", ""));
      }
    }
  }

  /**
   * Returns a node's type as the JSON format names it. The text format adds a join's kind or an
   * aggregate's strategy to the name.
   */
  private static String plainType(String type) {
    if (type.startsWith("Nested Loop")) {
      return "Nested Loop";
    }
    if (type.matches("Insert|Update|Delete|Merge")) {
      return "ModifyTable";
    }
    return type.replaceFirst("^(Hash|Merge) .*Join$", "$1 Join")
        .replaceFirst(".*(Aggregate|SetOp).*", "$1");
  }
}
