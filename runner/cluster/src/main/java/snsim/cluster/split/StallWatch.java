package snsim.cluster.split;

import java.util.List;
import java.util.Optional;
import snsim.cluster.channel.LinkCounts;
import snsim.cluster.wire.CheckedLink;

/**
 * Tells a cut link from a long window, while the run waits for a step. Silence alone proves
 * nothing, since a partition sends nothing while it computes. But a link is cut if one end has sent
 * bytes for which the other end keeps waiting in vain.
 */
final class StallWatch {
  /** The link on which the sender's bytes do not reach the receiver. */
  record StalledLink(int sender, int receiver) {}

  /** By receiver and sender. */
  private final int[][] stalledBeats;

  private List<LinkCounts> before = List.of();

  StallWatch(int partitions) {
    stalledBeats = new int[partitions][partitions];
  }

  /** Takes every partition's counts, once a beat, and returns a link that has stalled too long. */
  Optional<StalledLink> observe(List<LinkCounts> counts) {
    for (int receiver = 0; receiver < before.size(); receiver++) {
      for (int sender = 0; sender < before.size(); sender++) {
        long received = counts.get(receiver).received()[sender];
        boolean stalled =
            counts.get(receiver).waiting()
                && received == before.get(receiver).received()[sender]
                && received < counts.get(sender).sent()[receiver];
        stalledBeats[receiver][sender] = stalled ? stalledBeats[receiver][sender] + 1 : 0;
        if (stalledBeats[receiver][sender] >= CheckedLink.PATIENCE_BEATS) {
          return Optional.of(new StalledLink(sender, receiver));
        }
      }
    }
    before = counts;
    return Optional.empty();
  }
}
