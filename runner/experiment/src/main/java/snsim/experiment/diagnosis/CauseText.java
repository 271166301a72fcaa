package snsim.experiment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import snsim.experiment.results.CountText;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.HotLock;
import snsim.node.meter.Awaited;

/** Puts a bottleneck into words. */
record CauseText(CauseFinder finder, List<HotLock> hotLocks) {
  private static final int MOST_NAMED_NODES = 4;

  /** One disk or link is named if it is this many times as busy as the node's others. */
  private static final double LOPSIDED = 1.5;

  /** One lock is named if it has this share of the waits for locks. */
  private static final double HOT_SHARE = 0.1;

  /** A second resource is mentioned if waiting for it takes this share of the time. */
  private static final double NOTABLE = 0.2;

  private static final double OVERLOADED = 0.97;

  /** Returns words such as "the disks of nodes 3 and 5". */
  String name(Pileup pileup) {
    String nodes = pileup.local() ? nodes(pileup.nodes()) : "all nodes";
    int unit = pileup.local() ? busiestUnit(pileup) : -1;
    boolean single = pileup.nodes().size() == 1;
    return switch (pileup.resource()) {
      case CPU -> (single ? "the CPU of " : "the CPUs of ") + nodes;
      case DISK -> {
        int disks = finder.totals().busyUnits(Awaited.DISK, pileup.worstNode()).length;
        yield single && unit >= 0
            ? "disk " + unit + " of " + nodes
            : (single && disks == 1 ? "the disk of " : "the disks of ") + nodes;
      }
      case NETWORK ->
          (single ? "the network link " : "the network links ")
              + (unit < 0 ? "of " : unit == 0 ? "out of " : "into ")
              + nodes;
      case MEMORY -> "the memory of " + nodes;
      case LOCKS -> "locks on " + nodes;
      case LOG -> (single ? "the log of " : "the logs of ") + nodes;
      case SLOTS -> "the multiprogramming level of " + nodes;
      default -> "the admission policy";
    };
  }

  /**
   * Returns the sentence about a chain of pile-ups, without its first word's capital.
   *
   * @param hog a class that does most of the work at the bottleneck while others wait; or empty
   */
  String sentence(List<Pileup> chain, String hog) {
    if (chain.isEmpty()) {
      return nothingWaits();
    }
    Pileup cause = chain.get(chain.size() - 1);
    StringBuilder text = new StringBuilder("the bottleneck is ");
    text.append(cause.local() || cause.resource() == Awaited.ADMISSION ? "" : "machine-wide, in ");
    text.append(name(cause)).append(details(cause, hog)).append(": on average ");
    List<String> waits = new ArrayList<>();
    if (chain.size() == 1 || cause.requests() >= 0.005) {
      waits.add(requests(cause.requests()) + " there");
    }
    for (int link = chain.size() - 2; link >= 0; link--) {
      Pileup symptom = chain.get(link);
      String count = waits.isEmpty() ? requests(symptom.requests()) : number(symptom.requests());
      waits.add(count + " for " + thing(symptom.resource()));
    }
    double share = chain.stream().mapToDouble(Pileup::requests).sum() / finder.table().inFlight();
    text.append(list(waits)).append(chain.size() > 1 ? " as a result" : "");
    return text
        + ", which is "
        + percent(share)
        + " of the requests' time"
        + runnerUp(chain)
        + latency()
        + ".";
  }

  private String runnerUp(List<Pileup> chain) {
    Awaited next = finder.longestWaitBut(chain.stream().map(Pileup::resource).toList());
    double share = finder.table().waiting(next) / finder.table().inFlight();
    if (share < NOTABLE) {
      return "";
    }
    Pileup few = finder.pileup(next);
    boolean named = few.local() && few.requests() >= NOTABLE * finder.table().inFlight();
    return "; waits for "
        + (named ? name(few) : thing(next))
        + " take another "
        + percent(named ? few.requests() / finder.table().inFlight() : share);
  }

  private String nothingWaits() {
    WaitTable table = finder.table();
    double share = table.waiting() / table.inFlight();
    String spent = "requests spend " + percent(share) + " of their time waiting";
    if (share >= CauseFinder.MUCH) {
      String most = thing(finder.longestWaitBut(List.of()));
      return "nothing stands out: "
          + spent
          + ", mostly for "
          + most
          + ", which have time to spare"
          + latency()
          + ".";
    }
    String instead =
        finder
            .fullServers()
            .map(
                each ->
                    ", though their own work keeps %s %s busy"
                        .formatted(name(each), percent(finder.busy(each))))
            .orElse("");
    return "nothing waits much: " + spent + instead + latency() + ".";
  }

  /** The network's latency is no queue, but a user who looks for what is slow must hear of it. */
  private String latency() {
    WaitTable table = finder.table();
    double share = Math.min(table.onWire(), table.inFlight() - table.waiting()) / table.inFlight();
    return share < CauseFinder.MUCH ? "" : "; the network's latency takes about " + percent(share);
  }

  private String details(Pileup cause, String hog) {
    List<String> details = new ArrayList<>();
    if (cause.atServer()) {
      details.add(percent(finder.busy(cause)) + " busy");
    }
    double slowness = finder.table().slowness(cause.resource(), cause.worstNode());
    if (cause.local() && slowness > 0) {
      // An overloaded server has not done all the work that it was given, which hides some
      // slowness.
      boolean overloaded = finder.busy(cause) >= OVERLOADED;
      details.add(
          overloaded
              ? "slower than the others"
              : DecimalText.of(slowness, 2) + " times as slow as the others");
    }
    if (!hog.isEmpty()) {
      details.add("mostly with the work of " + hog);
    }
    if (cause.resource() == Awaited.DISK && finder.temporaryShare(cause) >= 0.5) {
      details.add(percent(finder.temporaryShare(cause)) + " of the pages in temporary files");
    }
    if (cause.resource() == Awaited.MEMORY
        && cause.local()
        && finder.traits().differs(Awaited.MEMORY, cause.worstNode())) {
      details.add("smaller than the others");
    }

    if (cause.resource() == Awaited.LOCKS) {
      hotLocks.stream()
          .filter(lock -> lock.share() >= HOT_SHARE && cause.nodes().contains(lock.item().node()))
          .findFirst()
          .ifPresent(lock -> details.add("above all " + lock.item().words()));
    }
    return details.isEmpty() ? "" : " (" + String.join(", ", details) + ")";
  }

  /** Returns the disk or link that is much busier than the others of the worst node, or else -1. */
  private int busiestUnit(Pileup pileup) {
    double[] units = finder.totals().busyUnits(pileup.resource(), pileup.worstNode());
    List<Integer> busiest = NodeSpread.of(units, unit -> true).aboveGap(LOPSIDED);
    return busiest.size() == 1 ? busiest.get(0) : -1;
  }

  private static String thing(Awaited what) {
    return switch (what) {
      case CPU -> "the CPUs";
      case DISK -> "the disks";
      case NETWORK -> "the network links";
      case LOG -> "the log";
      default -> what.key();
    };
  }

  private static String nodes(List<Integer> nodes) {
    if (nodes.size() > MOST_NAMED_NODES) {
      return nodes.size() + " nodes, led by node " + nodes.get(0);
    }
    List<String> numbers = nodes.stream().sorted().map(String::valueOf).toList();
    return (nodes.size() == 1 ? "node " : "nodes ") + list(numbers);
  }

  private static String list(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  private static String requests(double mean) {
    return number(mean) + (number(mean).equals("1") ? " request waits" : " requests wait");
  }

  private static String number(double mean) {
    return mean >= 10 ? CountText.of(Math.round(mean)) : DecimalText.of(mean, 2);
  }

  private static String percent(double share) {
    return Math.round(100 * Math.min(1, share)) + "%";
  }
}
