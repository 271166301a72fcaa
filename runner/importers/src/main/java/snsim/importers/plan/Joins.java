package snsim.importers.plan;

import java.util.List;

/** Makes the joins of the scenario. */
final class Joins {
  private Joins() {}

  /** Joins two inputs into the given rows. Both are redistributed unless a setting is added. */
  static Draft of(String algorithm, PlanNode node, Draft inner, Draft outer, long rows) {
    return of(algorithm, node.label(), Scans.width(node), inner, outer, rows);
  }

  private static Draft of(
      String algorithm, String origin, int width, Draft inner, Draft outer, long rows) {
    Draft join = new Draft("join", origin, inner.rows() == 0 || outer.rows() == 0 ? 0 : rows);
    return join.set("algorithm", algorithm)
        .setLater("result-tuples", join::rows)
        .set("tuple-size", width + "B")
        .input("inner", inner)
        .input("outer", outer);
  }

  /** Whether only an outer or anti join could give the rows: the model's joins need two inputs. */
  static boolean outlivesAnInput(Draft inner, Draft outer, long rows) {
    return rows > 0 && (inner.rows() == 0 || outer.rows() == 0);
  }

  /** Adds the work of a sub-plan to an operator, whose rows stay as they are. */
  static Draft withSubPlan(Draft main, PlanNode node, Draft subPlan, String name) {
    if (outlivesAnInput(subPlan, main, main.rows())) {
      return Draft.union(List.of(main, subPlan), name);
    }
    return of(
            "hybrid-hash",
            node.label() + " with " + name,
            Scans.width(node),
            subPlan,
            main,
            main.rows())
        .set("distribution", subPlan.rows() > main.rows() ? "redistribute" : "broadcast-inner");
  }
}
