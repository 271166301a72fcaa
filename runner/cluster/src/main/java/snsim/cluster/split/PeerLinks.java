package snsim.cluster.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import snsim.cluster.split.PartitionRequest.LinkBroken;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.WireFailure;

/** One partition's links to all the other partitions. It remembers the first link that breaks. */
final class PeerLinks {
  private record Peer(int index, CheckedLink link, boolean remote) {}

  private final int self;
  private final List<Peer> peers = new ArrayList<>();
  private @Nullable LinkBroken broken;
  private long bytesSent;

  PeerLinks(int self, List<ActorRef<Packet>> partitions) {
    this.self = self;
    for (int index = 0; index < partitions.size(); index++) {
      ActorRef<Packet> actor = partitions.get(index);
      if (index != self) {
        boolean remote = actor.path().address().hasGlobalScope();
        peers.add(new Peer(index, new CheckedLink(self, actor::tell), remote));
      }
    }
  }

  void send(int index, byte[] batch) {
    Peer peer = peer(index);
    bytesSent += peer.remote() ? batch.length : 0;
    peer.link().send(batch);
  }

  /** Returns the batch that the packet completes, if any. */
  byte @Nullable [] receive(Packet packet) {
    Peer peer = peer((int) packet.from());
    try {
      return broken == null ? peer.link().receive(packet) : null;
    } catch (WireFailure e) {
      markBroken(peer, e);
      return null;
    }
  }

  /** Unlike the other methods, this may be called from any thread. */
  void pulse() {
    peers.forEach(peer -> peer.link().pulse());
  }

  void tick() {
    for (Peer peer : peers) {
      try {
        peer.link().tick();
      } catch (WireFailure e) {
        markBroken(peer, e);
      }
    }
  }

  @Nullable LinkBroken broken() {
    return broken;
  }

  /** Returns the size of all batches that have left this JVM. */
  long bytesSent() {
    return bytesSent;
  }

  private Peer peer(int index) {
    return peers.get(index < self ? index : index - 1);
  }

  private void markBroken(Peer peer, WireFailure cause) {
    if (broken == null) {
      broken = new LinkBroken(peer.index(), String.valueOf(cause.getMessage()));
    }
  }
}
