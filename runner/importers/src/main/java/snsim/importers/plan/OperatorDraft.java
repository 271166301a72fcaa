package snsim.importers.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** An operator of the scenario, as it is put together and written out. */
final class OperatorDraft {
  private static final MathContext DIGITS = new MathContext(16);

  private final String kind;
  private final Map<String, Supplier<Object>> settings = new LinkedHashMap<>();
  private final Map<String, OperatorDraft> inputs = new LinkedHashMap<>();
  private final List<OperatorDraft> members = new ArrayList<>();
  private String origin;
  private long rows;

  /**
   * Takes the operator's key, the plan's node that it stands for, and the rows that it puts out.
   */
  OperatorDraft(String kind, String origin, long rows) {
    this.kind = kind;
    this.origin = origin;
    this.rows = rows;
  }

  /** Returns all the rows of several operators. */
  static OperatorDraft union(List<OperatorDraft> members, String origin) {
    if (members.size() == 1) {
      return members.get(0);
    }
    OperatorDraft union =
        new OperatorDraft("union", origin, members.stream().mapToLong(OperatorDraft::rows).sum());
    union.members.addAll(members);
    return union;
  }

  /**
   * Writes a fraction with enough digits that multiplying it by the whole gives exactly the part.
   */
  static String share(long part, long whole) {
    return whole == 0
        ? "0"
        : BigDecimal.valueOf(part)
            .divide(BigDecimal.valueOf(whole), DIGITS)
            .stripTrailingZeros()
            .toPlainString();
  }

  long rows() {
    return rows;
  }

  OperatorDraft standingFor(String partOfPlan) {
    origin = partOfPlan;
    return this;
  }

  OperatorDraft set(String key, Object value) {
    return setLater(key, () -> value);
  }

  /** Sets a key whose value is known only once the whole plan has been seen. */
  OperatorDraft setLater(String key, Supplier<Object> value) {
    settings.put(key, value);
    return this;
  }

  OperatorDraft input(String key, OperatorDraft input) {
    inputs.put(key, input);
    return this;
  }

  /** Returns this operator, or a filter above it that keeps no more than the given rows. */
  OperatorDraft limitedTo(long most, String by) {
    return most >= rows
        ? this
        : new OperatorDraft("project", by, most)
            .set("selectivity", share(most, rows))
            .input("input", this);
  }

  /**
   * Replaces a join's row count, which came from a rounded mean over its processes, with an exact
   * one.
   */
  void correct(long exact) {
    if (kind.equals("join")) {
      rows = exact;
    }
  }

  /** Writes the operator under a key's prefix, such as "inner.". */
  String text(String prefix) {
    StringBuilder body = new StringBuilder();
    settings.forEach(
        (key, value) -> body.append(key).append(" = ").append(value.get()).append('\n'));
    inputs.forEach((key, input) -> body.append(input.text(key + ".")));
    if (!members.isEmpty()) {
      String listed =
          members.stream()
              .map(member -> "{\n" + member.text("").indent(2) + "}\n")
              .collect(Collectors.joining());
      body.append("inputs = [\n").append(listed.indent(2)).append("]\n");
    }
    String heading = comment(origin + ": " + rows + (rows == 1 ? " row" : " rows"));
    return heading + prefix + kind + " {\n" + body.toString().indent(2) + "}\n";
  }

  /** Writes a comment on one line, even if a name from the plan contains a line break. */
  static String comment(String text) {
    return "# " + text.replaceAll("[\\p{Cntrl}\\v]", " ") + "\n";
  }
}
