package snsim.importers.plan;

import java.util.List;

/** Makes the joins of the scenario. */
final class JoinTranslator {
  private JoinTranslator() {}

  /**
   * Returns a join with the given number of result rows. Both inputs are redistributed, unless the
   * caller sets a distribution.
   */
  static OperatorDraft of(
      String algorithm, PlanNode node, OperatorDraft inner, OperatorDraft outer, long rows) {
    OperatorDraft join =
        new OperatorDraft("join", node.label(), inner.rows() == 0 || outer.rows() == 0 ? 0 : rows);
    return join.set("algorithm", algorithm)
        .setLater("result-tuples", join::rows)
        .set("tuple-size", ScanTranslator.width(node) + "B")
        .input("inner", inner)
        .input("outer", outer);
  }

  /**
   * Whether a join has result rows although an input is empty. An outer or anti join can, but the
   * simulated joins cannot.
   */
  static boolean hasRowsDespiteEmptyInput(OperatorDraft inner, OperatorDraft outer, long rows) {
    return rows > 0 && (inner.rows() == 0 || outer.rows() == 0);
  }

  /**
   * Adds the work of a sub-plan to an operator by joining the two. The operator's number of rows
   * stays as it is.
   */
  static OperatorDraft withSubPlan(
      OperatorDraft main, PlanNode node, OperatorDraft subPlan, String name) {
    if (hasRowsDespiteEmptyInput(subPlan, main, main.rows())) {
      return OperatorDraft.union(List.of(main, subPlan), name);
    }
    return of("hybrid-hash", node, subPlan, main, main.rows())
        .standingFor(node.label() + " with " + name)
        .set("distribution", subPlan.rows() > main.rows() ? "redistribute" : "broadcast-inner");
  }
}
