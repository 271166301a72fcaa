package snsim.experiment.verdict;

import snsim.experiment.results.CountText;

/** Says what a class's requests wait for, and what would relieve it. */
record CongestionText(Congestion congestion) {
  /** Returns a clause such as "the CPU of node 3 is 100% busy". */
  String cause() {
    String first = congestion.servedFirst();
    return obstacle() + (first.isEmpty() ? "" : ", and " + first + " has priority there");
  }

  private String obstacle() {
    String node = "node " + congestion.node();
    String waiting = CountText.of(congestion.waiting(), "request") + " waited for ";
    return switch (congestion.obstacle()) {
      case CPU -> busy("the CPU of %s was", "the CPUs of %s were");
      case DISK ->
          congestion.utilization() < 0.85
              ? "one of the disks of " + node + " had a long queue"
              : busy("the disks of %s were", "the disks of %s were");
      case NETWORK -> busy("the network link of %s was", "the network links of %s were");
      case MEMORY -> waiting + "the memory of " + node;
      case LOCKS -> waiting + "locks, most of them on " + node;
      case SLOTS -> waiting + "a slot under the multiprogramming level";
      case ADMISSION -> "the admission policy held queries back";
      case NONE -> "its requests last so long that too many were in flight at once";
    };
  }

  /** Returns a sentence that says how to end an overload. */
  String relief() {
    return "Lower the arrival rate, or "
        + switch (congestion.obstacle()) {
          case CPU -> "spread the work over more or faster CPUs.";
          case DISK -> "spread the work over more or faster disks.";
          case NETWORK -> "raise machine.network.bandwidth.";
          case MEMORY -> "raise machine.memory.";
          case LOCKS -> "have fewer requests lock the same tuples.";
          case SLOTS -> "raise machine.multiprogramming-level.";
          case ADMISSION -> "have control.admission-policy admit more at once.";
          case NONE -> "shorten the requests.";
        };
  }

  private String busy(String onOneNode, String onSeveral) {
    String subject =
        congestion.nodes() == 1
            ? onOneNode.replace("%s", "node " + congestion.node())
            : onSeveral.replace("%s", congestion.nodes() + " nodes") + " up to";
    return subject + " " + Math.round(100 * congestion.utilization()) + "% busy";
  }
}
