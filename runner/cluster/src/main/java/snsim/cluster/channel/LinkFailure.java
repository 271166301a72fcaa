package snsim.cluster.channel;

/** A partition cannot reach a peer, or will get no more batches from it. */
public final class LinkFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int peer;

  LinkFailure(int peer, String reason) {
    super(reason);
    this.peer = peer;
  }

  /** Returns the index of the partition at the other end. */
  public int peer() {
    return peer;
  }
}
