package snsim.importers.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the scenario only approximates, for its opening comment. */
final class Approximations {
  private final Set<String> notes = new LinkedHashSet<>();

  void add(PlanNode node, String how) {
    notes.add(node.label() + ": " + how);
  }

  List<String> all() {
    return List.copyOf(notes);
  }
}
