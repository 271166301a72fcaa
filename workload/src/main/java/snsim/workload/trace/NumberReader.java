package snsim.workload.trace;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile.DecimalMark;

/**
 * Reads numbers as any locale's spreadsheet writes them, and never guesses what 1,234 is.
 *
 * @param pointIsSure whether 1.234 has a decimal point even if no other cell shows that
 */
record NumberReader(FormatEvidence<DecimalMark> evidence, boolean pointIsSure) {
  private static final Pattern FORM =
      Pattern.compile("[-+]?[\\d.,]*\\d[\\d.,]*(?:[eE][-+]?\\d{1,2})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("(?<=\\d)[\\h'\u2019_](?=\\d{3}(?!\\d))");
  private static final Pattern GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[.,]\\d{2,3})*[.,]\\d{3}");
  private static final int LONGEST = 60;

  /** Returns the decimal mark of a cell that can be read in only one way, such as 1,5. */
  static Optional<DecimalMark> provenBy(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0 || cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = SPACED_THOUSANDS.matcher(cell).replaceAll("");
    if (!FORM.matcher(text).matches() || AMBIGUOUS.matcher(text).matches()) {
      return Optional.empty();
    }
    boolean repeated = cell.indexOf(cell.charAt(last)) < last;
    if (repeated && !GROUPS.matcher(text).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        (cell.charAt(last) == '.') == repeated ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Returns null if the text is no number. */
  @Nullable BigDecimal parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    if (isPlain(cell)) {
      return new BigDecimal(cell);
    }
    String text = SPACED_THOUSANDS.matcher(cell).replaceAll("").replace('\u2212', '-');
    if (!FORM.matcher(text).matches()) {
      return null;
    }
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return new BigDecimal(text);
    }
    Optional<DecimalMark> mark =
        AMBIGUOUS.matcher(text).matches() ? Optional.of(settle(text)) : provenBy(text);
    return mark.map(proven -> withMark(text, proven == DecimalMark.POINT ? '.' : ',')).orElse(null);
  }

  /** The quick path: digits alone, or with a point that can only be a decimal one. */
  private boolean isPlain(String text) {
    int point = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return point < 0 || point > 3 || text.length() - point != 4;
  }

  private DecimalMark settle(String text) {
    Optional<DecimalMark> mark = evidence.reading();
    if (mark.isEmpty() && !(pointIsSure && text.contains("."))) {
      throw new MissingKeyException(
          Problem.quote(text) + " may have a decimal mark or a thousands separator",
          "decimal-mark = point or comma");
    }
    return mark.orElse(DecimalMark.POINT);
  }

  private static @Nullable BigDecimal withMark(String text, char mark) {
    int at = text.indexOf(mark);
    String whole = at < 0 ? text : text.substring(0, at);
    String other = mark == '.' ? "," : ".";
    if (whole.contains(other) && !GROUPS.matcher(whole).matches()) {
      return null;
    }
    String fraction = at < 0 ? "" : text.substring(at + 1);
    return fraction.contains(",") || fraction.contains(".")
        ? null
        : new BigDecimal(whole.replace(other, "") + "." + fraction);
  }
}
