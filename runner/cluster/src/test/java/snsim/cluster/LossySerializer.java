package snsim.cluster;

import java.io.File;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.PacketSerializer;

/**
 * Fails on one batch in mid-run if a trigger file exists, and deletes the file. Artery then drops
 * the batch and tells nobody, as it does when a connection breaks.
 */
public final class LossySerializer extends PacketSerializer {
  public static final String TRIGGER = "snsim.test.loss-trigger";

  private static final int PARTITIONS = 16;
  private static final long LOST_FRAME = 1_500;

  @Override
  public byte[] toBinary(Object packet) {
    if (packet instanceof Packet.Frame frame
        && frame.from() >= 0
        && frame.from() < PARTITIONS
        && frame.number() == LOST_FRAME
        && new File(System.getProperty(TRIGGER)).delete()) {
      throw new IllegalStateException("losing a batch");
    }
    return super.toBinary(packet);
  }
}
