package snsim.cluster.channel;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.UUID;

/**
 * What a connection shows to prove which link it is. A ticket is good for one connection.
 *
 * @param attempt a random secret that the run gives only to the partitions of one attempt
 * @param caller the partition that connects
 * @param callee the partition that is connected to
 */
record LinkTicket(UUID attempt, int caller, int callee) {
  static final int BYTES = 2 * Long.BYTES + 2 * Integer.BYTES;

  static LinkTicket read(ByteBuf in) {
    return new LinkTicket(new UUID(in.readLong(), in.readLong()), in.readInt(), in.readInt());
  }

  ByteBuf toBytes() {
    return Unpooled.buffer(BYTES)
        .writeLong(attempt.getMostSignificantBits())
        .writeLong(attempt.getLeastSignificantBits())
        .writeInt(caller)
        .writeInt(callee);
  }
}
