package snsim.api.report.chart;

import java.util.List;

/**
 * What one direction of a chart means. Its range comes from the data.
 *
 * @param label the quantity, with its unit
 * @param categories for {@link Spacing#CATEGORIES}, the names of the positions 0, 1, 2 and so on
 */
public record Axis(String label, Spacing spacing, List<String> categories) {
  /** How values become positions. */
  public enum Spacing {
    /** Evenly, on a range that includes zero and ends at round numbers. */
    LINEAR,
    /** Evenly, from the least value to the greatest. */
    TIGHT,

    /** By ratio if the values span more than a factor of 30, and otherwise linear. */
    AUTOMATIC,
    /** Fractions, shown from 0% to at least 100%. */
    PERCENT,
    /** Named positions. */
    CATEGORIES
  }

  /** Returns an axis of numbers. */
  public static Axis of(String label, Spacing spacing) {
    return new Axis(label, spacing, List.of());
  }

  /** Returns an even axis that includes zero. */
  public static Axis linear(String label) {
    return of(label, Spacing.LINEAR);
  }

  /** Returns an axis of named positions. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, Spacing.CATEGORIES, List.copyOf(names));
  }
}
