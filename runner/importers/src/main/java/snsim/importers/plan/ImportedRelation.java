package snsim.importers.plan;

import java.util.Set;
import java.util.TreeSet;
import snsim.workload.hocon.HoconWriter;

/**
 * A relation of the scenario. A plan does not state a table's size, so the size is the best
 * evidence that the table's scans give.
 */
final class ImportedRelation {
  /** How well a figure is known, from worst to best. */
  enum Basis {
    ASSUMED("assumed: only an index reaches it"),
    COST("estimated from the scan's cost"),
    PLANNER("the planner's estimate"),
    COUNTED("the rows that were read");

    private final String description;

    Basis(String description) {
      this.description = description;
    }
  }

  static final int PAGE_BYTES = 8192;

  /**
   * The assumed size of a tuple, since a plan gives only the width of the columns that the query
   * uses.
   */
  static final int USUAL_TUPLE_BYTES = 100;

  private final String name;
  private final Set<String> indexes = new TreeSet<>();
  private Basis basis = Basis.ASSUMED;
  private long size = 1;
  private long mostRead = 1;
  private int tupleBytes = USUAL_TUPLE_BYTES;
  private boolean measuredWidth;

  ImportedRelation(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  long tuples() {
    return Math.max(size, mostRead);
  }

  void sizeIs(long tuples, Basis known) {
    if (known.compareTo(basis) >= 0) {
      size = known == basis ? Math.max(size, tuples) : tuples;
      basis = known;
    }
  }

  /** Notes a scan that takes some tuples of some width. */
  void read(long tuples, int width) {
    mostRead = Math.max(mostRead, tuples);
    tupleBytes = measuredWidth ? tupleBytes : Math.max(tupleBytes, width);
  }

  void tupleSizeIs(double bytes) {
    tupleBytes = (int) Math.max(1, Math.min(PAGE_BYTES, Math.round(bytes)));
    measuredWidth = true;
  }

  void index(String kind) {
    indexes.add(kind);
  }

  /** Returns the relation's entry under {@code database}. */
  String declaration() {
    String listed = indexes.isEmpty() ? "" : ", indexes = [" + String.join(", ", indexes) + "]";
    return "# Tuples: %s. Their size: %s.\n%s { tuples = %s, tuple-size = %sB%s }\n"
        .formatted(
            basis.description,
            measuredWidth ? "from the pages read" : "assumed",
            HoconWriter.key(name),
            tuples(),
            tupleBytes,
            listed);
  }
}
