package snsim.importers.plan;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.input.Names;

/** Translates the leaves of a plan, and learns the tables from them. */
final class ScanTranslator {
  /** PostgreSQL's default costs of a tuple and of one comparison, in sequential page reads. */
  private static final double TUPLE_COST = 0.01 + 0.0025;

  /**
   * A table that is read only through an index is assumed to be this many times larger than the
   * part that is read.
   */
  private static final int HIDDEN_FACTOR = 100;

  private static final long LARGEST_HIDDEN = 1_000_000_000;
  private static final int LEAST_ROWS_TO_MEASURE = 1000;
  private static final int USUAL_WIDTH = 32;

  private final SortedMap<String, ImportedRelation> tables = new TreeMap<>();
  private final Approximations approximations;

  ScanTranslator(Approximations approximations) {
    this.approximations = approximations;
  }

  static boolean usesIndex(PlanNode node) {
    return node.is("Index Scan", "Index Only Scan", "Bitmap Heap Scan");
  }

  /** Returns the bytes of a node's rows, within what a page holds. */
  static int width(PlanNode node) {
    return node.has("Plan Width")
        ? (int) Math.max(1, Math.min(ImportedRelation.PAGE_BYTES, node.number("Plan Width")))
        : USUAL_WIDTH;
  }

  Collection<ImportedRelation> tables() {
    return tables.values();
  }

  /**
   * Translates a sequential scan. A node that makes rows in another way, such as a function scan,
   * becomes a scan too.
   */
  OperatorDraft whole(PlanNode node, ExecutionCount execution) {
    // Each round of a recursion reads new rows, whereas a table that is scanned again has the same
    // rows.
    double runs = node.is("WorkTable Scan") ? 1 : Math.max(1, execution.runs(node));
    long rows = Math.round((double) execution.rows(node) / runs);
    long read = rows + Math.round((double) execution.removed(node) / runs);
    ImportedRelation table = tableOf(node);
    if (!node.is("Seq Scan")) {
      approximations.add(node, "its rows are read from a table");
    }
    if (runs > 1) {
      approximations.add(node, "it is read once, not " + Math.round(runs) + " times");
    }
    if (node.has("Actual Rows")) {
      table.sizeIs(read, ImportedRelation.Basis.COUNTED);
    } else if (node.has("Filter") && node.is("Seq Scan")) {
      double perTuple =
          (double) ImportedRelation.USUAL_TUPLE_BYTES / ImportedRelation.PAGE_BYTES
              + TUPLE_COST / (node.isPartial() ? execution.processes() : 1);
      table.sizeIs(
          Math.min(
              LARGEST_HIDDEN * HIDDEN_FACTOR, Math.round(node.number("Total Cost") / perTuple)),
          ImportedRelation.Basis.COST);
    } else {
      table.sizeIs(read, ImportedRelation.Basis.PLANNER);
    }
    double pages = node.number("Shared Hit Blocks") + node.number("Shared Read Blocks");
    if (node.is("Seq Scan")
        && node.children().isEmpty()
        && pages > 0
        && read >= LEAST_ROWS_TO_MEASURE) {
      double rowsOfAllLoops =
          (node.number("Actual Rows") + node.number("Rows Removed by Filter"))
              * node.number("Actual Loops");
      table.tupleSizeIs(pages * ImportedRelation.PAGE_BYTES / rowsOfAllLoops);
    }
    return scan(node, table, rows);
  }

  /** Translates a scan through an index. All its loops together become one. */
  OperatorDraft indexed(PlanNode node, ExecutionCount execution) {
    long rows = execution.rows(node);
    if (execution.runs(node) > 1) {
      approximations.add(
          node, "its " + Math.round(execution.runs(node)) + " look-ups are made as one scan");
    }
    return throughIndex(node, rows + execution.removed(node))
        .limitedTo(rows, "Filter of " + node.label());
  }

  /**
   * Translates the inner input of an index nested-loop join. Its selectivity is the share of
   * fetched rows that a probe keeps.
   */
  OperatorDraft probed(PlanNode node, ExecutionCount execution) {
    long rows = execution.rows(node);
    long fetched = rows + execution.removed(node);
    throughIndex(node, fetched);
    return new OperatorDraft("scan", node.label() + ", over all probes", rows)
        .set("relation", HoconWriter.text(tableOf(node).name()))
        .set("selectivity", fetched == 0 || rows == 0 ? "1" : OperatorDraft.share(rows, fetched))
        .set("index", indexKind(node));
  }

  private OperatorDraft throughIndex(PlanNode node, long fetched) {
    ImportedRelation table = tableOf(node);
    table.index(indexKind(node));
    table.sizeIs(
        isFullIndexScan(node) ? fetched : Math.min(LARGEST_HIDDEN, fetched * HIDDEN_FACTOR),
        ImportedRelation.Basis.ASSUMED);
    if (!node.is("Bitmap Heap Scan")) {
      approximations.add(node, "the index is taken to be " + indexKind(node));
    }
    OperatorDraft scan = scan(node, table, fetched).set("index", indexKind(node));
    return node.is("Bitmap Heap Scan") ? scan.set("sort-tuple-ids", true) : scan;
  }

  private static OperatorDraft scan(PlanNode node, ImportedRelation table, long rows) {
    table.read(rows, width(node));
    return new OperatorDraft("scan", node.label(), rows)
        .set("relation", HoconWriter.text(table.name()))
        .setLater("selectivity", () -> OperatorDraft.share(rows, table.tuples()))
        .set("tuple-size", width(node) + "B");
  }

  /**
   * An index-only scan, and a scan of a whole index, cost about what a clustered index scan does.
   */
  private static String indexKind(PlanNode node) {
    return node.is("Index Only Scan") || isFullIndexScan(node) ? "clustered" : "unclustered";
  }

  private static boolean isFullIndexScan(PlanNode node) {
    return !node.is("Bitmap Heap Scan") && !node.has("Index Cond");
  }

  private ImportedRelation tableOf(PlanNode node) {
    String name = node.text("Relation Name");
    if (name.isBlank()) {
      name = Names.fold(node.type()) + "-" + (tables.size() + 1);
    } else if (node.has("Schema") && !node.text("Schema").matches("public|pg_temp.*")) {
      name = node.text("Schema") + "-" + name;
    }
    String spelled = name.strip();
    return tables.computeIfAbsent(Names.fold(name), key -> new ImportedRelation(spelled));
  }
}
