package snsim.experiment.verdict;

import java.util.Objects;
import snsim.experiment.results.CountText;
import snsim.node.meter.Awaited;

/** Says what a class's requests wait for, and what would relieve it. */
record CongestionText(Congestion congestion) {
  /** Returns a clause such as "the CPU of node 3 was 100% busy". */
  String cause() {
    String first = congestion.servedFirst();
    return obstacle() + (first.isEmpty() ? "" : ", and " + first + " has priority there");
  }

  private String obstacle() {
    Awaited obstacle = congestion.obstacle();
    String words = congestion.words();
    if (obstacle == null) {
      return "its requests last so long that too many were in flight at once";
    }
    String waiting = CountText.of(congestion.waiting(), "request") + " waited for ";
    return switch (obstacle) {
      case CPU, DISK, NETWORK ->
          words
              + (words.contains("nodes")
                  ? " were up to "
                  : words.startsWith("the disks") ? " were " : " was ")
              + Math.round(100 * congestion.utilization())
              + "% busy";
      case SLOTS -> waiting + "a slot under the multiprogramming level";
      case ADMISSION -> "the admission policy held queries back";
      default -> waiting + words;
    };
  }

  /** Returns a sentence that says how to end an overload. */
  String relief() {
    return "Lower the arrival rate, or "
        + switch (Objects.requireNonNullElse(congestion.obstacle(), Awaited.DELAY)) {
          case CPU -> "spread the work over more or faster CPUs.";
          case DISK -> "spread the work over more or faster disks.";
          case NETWORK -> "raise machine.network.bandwidth.";
          case MEMORY -> "raise machine.memory.";
          case LOCKS -> "have fewer requests lock the same tuples.";
          case LOG -> "speed the log up with machine.log.write-time.";
          case SLOTS -> "raise machine.multiprogramming-level.";
          case ADMISSION -> "have control.admission-policy admit more at once.";
          default -> "shorten the requests.";
        };
  }
}
