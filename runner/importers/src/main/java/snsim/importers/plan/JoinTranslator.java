package snsim.importers.plan;

import java.util.List;

/** Makes the joins of the scenario. */
final class JoinTranslator {
  private JoinTranslator() {}

  /** Joins two inputs into the given rows. Both are redistributed unless a setting is added. */
  static OperatorDraft of(
      String algorithm, PlanNode node, OperatorDraft inner, OperatorDraft outer, long rows) {
    return of(algorithm, node.label(), ScanTranslator.width(node), inner, outer, rows);
  }

  private static OperatorDraft of(
      String algorithm,
      String origin,
      int width,
      OperatorDraft inner,
      OperatorDraft outer,
      long rows) {
    OperatorDraft join =
        new OperatorDraft("join", origin, inner.rows() == 0 || outer.rows() == 0 ? 0 : rows);
    return join.set("algorithm", algorithm)
        .setLater("result-tuples", join::rows)
        .set("tuple-size", width + "B")
        .input("inner", inner)
        .input("outer", outer);
  }

  /** Whether only an outer or anti join could give the rows: the model's joins need two inputs. */
  static boolean outlivesAnInput(OperatorDraft inner, OperatorDraft outer, long rows) {
    return rows > 0 && (inner.rows() == 0 || outer.rows() == 0);
  }

  /** Adds the work of a sub-plan to an operator, whose rows stay as they are. */
  static OperatorDraft withSubPlan(
      OperatorDraft main, PlanNode node, OperatorDraft subPlan, String name) {
    if (outlivesAnInput(subPlan, main, main.rows())) {
      return OperatorDraft.union(List.of(main, subPlan), name);
    }
    return of(
            "hybrid-hash",
            node.label() + " with " + name,
            ScanTranslator.width(node),
            subPlan,
            main,
            main.rows())
        .set("distribution", subPlan.rows() > main.rows() ? "redistribute" : "broadcast-inner");
  }
}
