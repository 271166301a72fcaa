package snsim.node.trace;

import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.node.meter.WorkOwner;

/**
 * Says which request an attempt belongs to, because many messages carry only the attempt's key.
 *
 * @param attempt the key of a {@link RequestId}
 * @param request as in {@link WorkOwner}
 */
public record AttemptNote(long attempt, long request) implements Portable {
  /** Leaves the note for an attempt that begins now, if the run is traced. */
  public static void leave(Node node, RequestId id, WorkOwner owner) {
    if (node instanceof TracedNode traced && traced.periodIsAhead()) {
      node.note(new AttemptNote(id.key(), owner.request()));
    }
  }
}
