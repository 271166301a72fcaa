package snsim.control.admission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snsim.policy.AdmissionPolicy;
import snsim.policy.MachineView;
import snsim.policy.MemoryPolicy;
import snsim.policy.PolicyDefinition;
import snsim.policy.QueryView;
import snsim.policy.QueueView;

/**
 * Mehta and DeWitt's Responsible scheduling starts small queries at once, and sets aside the memory
 * that they use on average. Medium and large queries wait until they fit in the rest, though one of
 * each may always run, so that neither size starves. Its drawback: the medium queries pay for the
 * small ones' protection, with longer waits and less memory.
 */
final class ResponsibleScheduling implements AdmissionPolicy {
  static final PolicyDefinition<AdmissionPolicy> DEFINITION =
      PolicyDefinition.of(
          AdmissionPolicy.class,
          "responsible",
          "Starts small queries at once, and sets aside the memory that they use on average. Medium and large ones wait until they fit in the rest.",
          settings -> new ResponsibleScheduling());

  /** The pages promised to each medium and large query that runs. Looked up, never iterated. */
  private final Map<QueryView, Integer> promised = new HashMap<>();

  private double startSeconds = Double.NaN;
  private double smallPageSeconds;
  private int memoryPages;

  @Override
  public List<Admission> admit(QueueView queue, MachineView machine) {
    if (Double.isNaN(startSeconds)) {
      startSeconds = machine.nowSeconds();
      memoryPages = QuerySize.memoryPages(machine);
    }
    double elapsed = machine.nowSeconds() - startSeconds;
    long left = memoryPages - (elapsed > 0 ? Math.round(smallPageSeconds / elapsed) : 0);
    int[] running = new int[QuerySize.values().length];
    for (QueryView query : queue.running()) {
      running[QuerySize.of(query, memoryPages).ordinal()]++;
      left -= promised.getOrDefault(query, 0);
    }
    boolean[] blocked = new boolean[running.length];
    List<Admission> admitted = new ArrayList<>();
    for (QueryView query : queue.waiting()) {
      QuerySize size = QuerySize.of(query, memoryPages);
      if (size == QuerySize.SMALL) {
        admitted.add(Admission.of(query));
      } else if (!blocked[size.ordinal()]
          && (running[size.ordinal()] == 0 || query.allocation().minPages() <= left)) {
        MemoryPolicy.Allocation wanted = query.allocation();
        int pages = (int) Math.max(wanted.minPages(), Math.min(wanted.maxPages(), left));
        admitted.add(Admission.of(query).limitedTo(pages));
        promised.put(query, pages);
        running[size.ordinal()]++;
        left -= pages;
      } else {
        blocked[size.ordinal()] = true;
      }
    }
    return admitted;
  }

  @Override
  public void finished(QueryView query, double heldSeconds, double executionSeconds) {
    if (promised.remove(query) == null && QuerySize.of(query, memoryPages) == QuerySize.SMALL) {
      smallPageSeconds += query.maximumPages() * executionSeconds;
    }
  }
}
