package snsim.experiment.diagnosis;

import java.util.Arrays;
import snsim.node.meter.Awaited;

/**
 * The time of some requests, by resource and node. Each figure is a mean number of requests, in
 * which a request counts once, however many parts of it wait at a time.
 */
public final class WaitTable {
  private final double[][] waiting;
  private final double[][] spent;
  private final double[][] slowness;
  private double inFlight;
  private double arrived;
  private double onWire;

  WaitTable(int nodes) {
    waiting = new double[Awaited.QUEUES.size()][nodes];
    spent = new double[Awaited.QUEUES.size()][nodes];
    slowness = new double[Awaited.QUEUES.size()][nodes];
  }

  /** Returns the mean number of requests that waited for a node's resource. */
  public double waiting(Awaited what, int node) {
    return waiting[what.ordinal()][node];
  }

  /** Returns the mean number of requests that waited for a resource anywhere. */
  public double waiting(Awaited what) {
    return Arrays.stream(waiting[what.ordinal()]).sum();
  }

  /** Returns the mean number of requests that waited for anything. */
  public double waiting() {
    return Awaited.QUEUES.stream().mapToDouble(this::waiting).sum();
  }

  /** Returns the mean number of requests in flight. */
  public double inFlight() {
    return inFlight;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return waiting[0].length;
  }

  double arrived() {
    return arrived;
  }

  /** Returns the mean number of requests that waited for a node's resource or were served by it. */
  double spent(Awaited what, int node) {
    return spent[what.ordinal()][node];
  }

  /** Returns how many times as long as others a server takes for the same work; 0 if not longer. */
  double slowness(Awaited what, int node) {
    return slowness[what.ordinal()][node];
  }

  /** Returns about how many requests were waiting for a message to cross the network. */
  double onWire() {
    return onWire;
  }

  void addRequests(double meanInFlight, double arrivals, double meanOnWire) {
    onWire += meanOnWire;
    inFlight += meanInFlight;
    arrived += arrivals;
  }

  void add(Awaited what, int node, double waits, double withService, double timesAsSlow) {
    waiting[what.ordinal()][node] += waits;
    spent[what.ordinal()][node] += withService;
    slowness[what.ordinal()][node] = Math.max(slowness(what, node), timesAsSlow);
  }

  void add(WaitTable other) {
    addRequests(other.inFlight, other.arrived, other.onWire);
    for (Awaited what : Awaited.QUEUES) {
      for (int node = 0; node < nodes(); node++) {
        add(
            what,
            node,
            other.waiting(what, node),
            other.spent(what, node),
            other.slowness(what, node));
      }
    }
  }
}
