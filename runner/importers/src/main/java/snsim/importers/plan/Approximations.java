package snsim.importers.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Notes on the plan nodes that the scenario only approximates. They are listed in the scenario's
 * opening comment.
 */
final class Approximations {
  private final Set<String> notes = new LinkedHashSet<>();

  void add(PlanNode node, String how) {
    notes.add(node.label() + ": " + how);
  }

  List<String> all() {
    return List.copyOf(notes);
  }
}
