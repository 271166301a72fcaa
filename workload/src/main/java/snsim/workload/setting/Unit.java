package snsim.workload.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A unit of measure.
 *
 * @param symbol how it is written out
 * @param factor its size in the quantity's base unit
 * @param aliases what else is read as it, in lower case
 */
record Unit(String symbol, BigDecimal factor, List<String> aliases) {
  /** Takes the factor as decimal text, and the aliases with spaces between them. */
  static Unit of(String symbol, String factor, String aliases) {
    return new Unit(
        symbol,
        new BigDecimal(factor),
        aliases.isEmpty() ? List.of() : List.of(aliases.split(" ", -1)));
  }

  /** Whether the text names this unit, in any letter case and perhaps in the plural. */
  boolean isNamed(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return symbol.equalsIgnoreCase(text)
        || aliases.contains(lower)
        || (lower.length() > 2
            && lower.endsWith("s")
            && aliases.contains(lower.substring(0, lower.length() - 1)));
  }

  /** Returns this unit of size, each second. */
  Unit perSecond() {
    return new Unit(symbol + "/s", factor, List.of(symbol.toLowerCase(Locale.ROOT) + "/sec"));
  }
}
