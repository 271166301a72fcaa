package snsim.workload.catalog;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.NodeRange;

/** Chooses the nodes of the relations that are not declustered over their whole group. */
@FunctionalInterface
public interface DataPlacer {
  /**
   * A relation to place.
   *
   * @param family its name in the scenario, which all members of a family share
   * @param strategy the name of the placement policy that the scenario asks for
   * @param heat its share of the accesses to its family
   */
  record RelationToPlace(
      String family,
      String name,
      String strategy,
      NodeRange candidates,
      int degree,
      long tuples,
      double heat) {}

  /** Returns, for each request in turn, {@code degree} different nodes among its candidates. */
  List<int[]> place(List<RelationToPlace> requests, RandomStream random);

  /** Returns the placer that gives each relation the next nodes in turn, whatever its strategy. */
  static DataPlacer inTurn() {
    return (requests, random) -> {
      List<int[]> chosen = new ArrayList<>();
      long next = 0;
      for (RelationToPlace request : requests) {
        NodeRange range = request.candidates();
        int[] nodes = new int[request.degree()];
        for (int i = 0; i < nodes.length; i++) {
          nodes[i] = range.from() + (int) (next++ % range.size());
        }
        chosen.add(nodes);
      }
      return chosen;
    };
  }
}
