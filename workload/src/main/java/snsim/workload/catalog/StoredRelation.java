package snsim.workload.catalog;

import java.util.Arrays;
import java.util.List;
import snsim.workload.cost.FragmentSize;
import snsim.workload.scenario.Relation;

/**
 * One relation with its size drawn and its nodes chosen. Tuples are dealt out over them in turn.
 */
public final class StoredRelation {
  private final int id;
  private final String name;
  private final Relation settings;
  private final long tuples;
  private final List<Fragment> fragments;
  private final int[] nodes;

  StoredRelation(int id, String name, Relation settings, long tuples, List<Fragment> fragments) {
    this.id = id;
    this.name = name;
    this.settings = settings;
    this.tuples = tuples;
    this.fragments = List.copyOf(fragments);
    this.nodes = fragments.stream().mapToInt(Fragment::node).toArray();
  }

  /** Returns its place in {@link Catalog#relations}. */
  public int id() {
    return id;
  }

  /** Returns its name: that in the scenario, with its number if the family has several. */
  public String name() {
    return name;
  }

  /** Returns its family's declaration. */
  public Relation settings() {
    return settings;
  }

  /** Returns the number of its tuples, over all nodes. */
  public long tuples() {
    return tuples;
  }

  /** Returns the number of nodes that hold it. */
  public int degree() {
    return nodes.length;
  }

  /** Returns a copy of the numbers of those nodes, in ascending order. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns the fragments, in node order. A fragment may be empty. */
  public List<Fragment> fragments() {
    return fragments;
  }

  /** Returns the size of a typical fragment. */
  public FragmentSize fragmentSize() {
    return fragments.get(0).size((double) tuples / degree());
  }

  /** Whether the node has a fragment. */
  public boolean isOn(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  /** Returns the fragment on a node that has one. */
  public Fragment fragmentOn(int node) {
    int place = Arrays.binarySearch(nodes, node);
    if (place < 0) {
      throw new IllegalArgumentException("node " + node + " holds no part of " + name);
    }
    return fragments.get(place);
  }

  /**
   * Returns the fragment with a tuple of the whole relation. Its number there is tuple / degree.
   */
  public Fragment fragmentOf(long tuple) {
    return fragments.get((int) (tuple % nodes.length));
  }
}
