package snsim.policy;

import java.util.List;

/** What a data placement policy sees of one relation, or of one member of a family. */
public interface RelationView {
  /** Returns its name in the scenario, with {@code #} and its number for a member of a family. */
  String name();

  /** Returns the size of its data. */
  long pages();

  /** Returns how often the workload uses the relation, relative to other relations. */
  double heat();

  /** Returns the nodes that may hold the relation, in the order of their numbers. */
  List<Integer> candidates();

  /** Returns how many of the candidates must hold the relation. */
  int degree();
}
