package snsim.importers.plan;

import java.util.List;
import java.util.regex.Pattern;

/** Takes away what psql and other clients draw around a plan. Each line keeps its number. */
final class PsqlOutput {
  private static final Pattern FRAME =
      Pattern.compile(
          "[-+=|\\u2500-\\u257f ]*|[\\s|\"\\u2502]*QUERY PLAN[\\s|\"\\u2502]*|\\(\\d+ \\p{L}+\\)\\s*|.?-\\[ RECORD .*");
  private static final Pattern LEFT_EDGE =
      Pattern.compile("^(?:[|\\u2502] )?(?:(?:QUERY PLAN| {10}) [|\\u2502])?");
  private static final String RIGHT_EDGE = " \t+|\u2502\u21b5";

  private PsqlOutput() {}

  static List<String> lines(String text) {
    List<String> lines = text.replace('\u00a0', ' ').replace("\t", "        ").lines().toList();
    boolean quoted = text.contains("\"\"Node Type\"\"");
    return lines.stream()
        .map(line -> FRAME.matcher(line).matches() ? "" : withoutEdges(line))
        .map(
            line ->
                quoted ? line.replaceAll("^\"(?=\\[)|(?<=^])\"$", "").replace("\"\"", "\"") : line)
        .toList();
  }

  private static String withoutEdges(String line) {
    int end = line.length();
    while (end > 0 && RIGHT_EDGE.indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return LEFT_EDGE.matcher(line.substring(0, end)).replaceFirst("");
  }
}
