package snsim.node.query;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.RequestId;
import snsim.node.context.NodeContext;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.WorkOwner;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.storage.TemporarySpace;

/**
 * The {@link QueryParticipant}s on one node. Each exists from its coordinator's first message until
 * it ends, and other nodes send to it only after that first message. So a message for an unknown
 * query is a late one and is ignored, and nothing need be remembered about queries that have ended.
 */
final class QueryParticipants {
  private final NodeContext context;
  private final TemporarySpace space;
  private final Long2ObjectMap<QueryParticipant> parts = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<MemoryReservation> reservations = new Long2ObjectOpenHashMap<>();

  QueryParticipants(NodeContext context) {
    this.context = context;
    space = new TemporarySpace(context);
    context
        .inspector()
        .describedBy(inspection -> parts.values().forEach(each -> each.describe(inspection)));
  }

  void reserve(AgentCommand.ReserveMemory reservation) {
    reservations.put(reservation.queryId(), new MemoryReservation(context, reservation));
  }

  void receive(PeerMessage.TupleBatch batch) {
    QueryParticipant part = parts.get(batch.key());
    if (part != null) {
      part.streams().receive(batch);
    }
  }

  void receive(PeerMessage.BatchCredit credit) {
    QueryParticipant part = parts.get(credit.key());
    if (part != null) {
      part.streams().receive(credit);
    }
  }

  void start(PeerMessage.StartOperators start) {
    QueryParticipant part = parts.get(start.id().key());
    if (part == null) {
      create(start.id(), start.owner(), start.placed()).start(start);
    } else {
      part.acknowledge(start);
    }
  }

  void open(PeerMessage.OpenPipeline open) {
    QueryParticipant part = parts.get(open.id().key());
    if (part == null) {
      part = create(open.id(), open.owner(), open.placed());
    }
    part.open(open.pipeline());
  }

  void demote(PeerMessage.Demote demote) {
    QueryParticipant part = parts.get(demote.key());
    if (part != null) {
      part.tasks().demote(demote.owner());
    }
  }

  void abort(RequestId id) {
    QueryParticipant part = parts.get(id.key());
    if (part != null) {
      part.abort();
    }
    forget(id.key());
    context.node().send(LockProtocol.PORT, new LockProtocol.ReleaseLocks(id));
  }

  private QueryParticipant create(RequestId id, WorkOwner owner, PlacedPlan placed) {
    long key = id.key();
    QueryParticipant part =
        new QueryParticipant(
            context, id, owner, placed, space, reservations.get(key), () -> forget(key));
    parts.put(key, part);
    return part;
  }

  private void forget(long key) {
    parts.remove(key);
    MemoryReservation reservation = reservations.remove(key);
    if (reservation != null) {
      reservation.release();
    }
    if (context.checked() && parts.isEmpty() && !space.isEmpty()) {
      throw new IllegalStateException("a temporary file has outlived its query");
    }
  }
}
