package snsim.api.tracing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.node.meter.WorkOwner;
import snsim.node.trace.AttemptNote;
import snsim.node.trace.ServedRequest;

/** Names the request that a message serves, also if the message knows only the attempt. */
final class RequestNames {
  /** For each home node, the request of each attempt. A node's attempts begin in key order. */
  private final Int2ObjectMap<LongList> byHome = new Int2ObjectOpenHashMap<>();

  void add(AttemptNote note) {
    requestsAt(RequestId.homeOf(note.attempt())).add(note.request());
  }

  /** Returns the name; null for the system's own work. */
  @Nullable String of(ServedRequest served) {
    long request = served.byAttempt() ? requestOf(served.number()) : served.number();
    return request == WorkOwner.NO_REQUEST ? null : WorkOwner.nameOf(request);
  }

  private long requestOf(long attempt) {
    int home = RequestId.homeOf(attempt);
    long serial = attempt - RequestId.of(home, 0, 0).key();
    LongList requests = requestsAt(home);
    return serial < requests.size() ? requests.getLong((int) serial) : WorkOwner.NO_REQUEST;
  }

  private LongList requestsAt(int home) {
    return byHome.computeIfAbsent(home, unused -> new LongArrayList());
  }
}
