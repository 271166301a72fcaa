package snsim.workload.catalog;

import java.util.Arrays;
import java.util.List;
import snsim.workload.cost.FragmentSize;
import snsim.workload.scenario.Relation;

/**
 * One relation with its size drawn and its nodes chosen. Its tuples are dealt out to those nodes in
 * turn.
 *
 * @param id its place in {@link Catalog#relations}
 * @param name its name in the scenario, with its number if its family has several members
 * @param settings the declaration of its family
 * @param fragments one for each of the nodes; a fragment may be empty
 * @param nodes in ascending order
 */
public record StoredRelation(
    int id, String name, Relation settings, long tuples, List<Fragment> fragments, int[] nodes) {
  /** Returns a copy, because all nodes share the catalog. */
  @Override
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns the number of nodes that hold the relation. */
  public int degree() {
    return nodes.length;
  }

  /** Returns the size of a typical fragment. */
  public FragmentSize fragmentSize() {
    return fragments.get(0).size((double) tuples / degree());
  }

  /** Whether the node has a fragment. */
  public boolean isOn(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  /** Returns how many of the relation's nodes have a lower number than the given node. */
  int nodesBelow(int node) {
    int found = Arrays.binarySearch(nodes, node);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns the fragment on a node that has one. */
  public Fragment fragmentOn(int node) {
    return fragments.get(placeOf(node));
  }

  /** Returns the place, among the relation's nodes, of a node that has a fragment. */
  public int placeOf(int node) {
    // Most relations lie on consecutive nodes, which need no search.
    int guess = node - nodes[0];
    int place =
        guess >= 0 && guess < nodes.length && nodes[guess] == node
            ? guess
            : Arrays.binarySearch(nodes, node);
    if (place < 0) {
      throw new IllegalArgumentException("node " + node + " holds no part of " + name);
    }
    return place;
  }

  /** Returns the fragment that holds a tuple, where that tuple has the number tuple / degree. */
  public Fragment fragmentOf(long tuple) {
    return fragments.get((int) (tuple % nodes.length));
  }
}
