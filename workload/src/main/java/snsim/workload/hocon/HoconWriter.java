package snsim.workload.hocon;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values as HOCON that reads back as the same values, in the same order. */
public final class HoconWriter {
  private static final Pattern BARE_KEY = Pattern.compile("(?!include$)(?:[A-Za-z][\\w-]*|\\d+)");
  private static final Pattern BARE_TEXT =
      Pattern.compile(
          "(?!null$)[A-Za-z][\\w-]*|-?\\d{1,18}(?:\\.\\d+)?(?:%|[A-DF-Za-df-z][A-Za-z]*(?:/s)?)?");
  private static final int LONGEST_LINE = 80;

  private HoconWriter() {}

  /** Writes one part of a path, in quotes if it needs them. */
  public static String key(String key) {
    return BARE_KEY.matcher(key).matches() ? key : ConfigUtil.quoteString(key);
  }

  /** Writes a text, in quotes if it needs them. */
  public static String text(String text) {
    return BARE_TEXT.matcher(text).matches() ? text : ConfigUtil.quoteString(text);
  }

  /** Writes a whole file, with one key a line. */
  public static String file(HoconObject block) {
    StringBuilder out = new StringBuilder();
    writeEntries(block, "", out);
    return out.toString();
  }

  /** Writes a value on one line. */
  public static String line(HoconValue value) {
    if (value instanceof HoconValue.Scalar scalar) {
      return text(scalar.text());
    }
    if (value instanceof HoconValue.Items items) {
      return items.elements().stream()
          .map(HoconWriter::line)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof HoconObject block) {
      List<String> entries = new ArrayList<>();
      block.forEach((key, inner) -> entries.add(opening(key, inner) + line(inner)));
      return entries.isEmpty() ? "{}" : "{ " + String.join(", ", entries) + " }";
    }
    return "null";
  }

  private static void writeEntries(HoconObject block, String indent, StringBuilder out) {
    block.forEach((key, value) -> write(value, opening(key, value), indent, out));
  }

  private static void write(HoconValue value, String opening, String indent, StringBuilder out) {
    out.append(indent).append(opening);
    if (value instanceof HoconObject block
        && !block.isEmpty()
        && !(opening.isEmpty() && isShort(block))) {
      out.append("{\n");
      writeEntries(block, indent + "  ", out);
      out.append(indent).append('}');
    } else if (value instanceof HoconValue.Items items && !isShort(items)) {
      out.append("[\n");
      items.elements().forEach(element -> write(element, "", indent + "  ", out));
      out.append(indent).append(']');
    } else {
      out.append(line(value));
    }
    out.append('\n');
  }

  private static boolean isShort(HoconValue value) {
    return line(value).length() <= LONGEST_LINE;
  }

  private static String opening(String key, HoconValue value) {
    return key(key) + (value instanceof HoconObject ? " " : " = ");
  }
}
