package snsim.cluster.wire;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.pekko.serialization.ByteBufferSerializer;
import org.apache.pekko.serialization.SerializerWithStringManifest;

/** Gives Artery a Kryo codec for packets, one for each thread. Pekko finds this class by name. */
public class PacketSerializer extends SerializerWithStringManifest implements ByteBufferSerializer {
  private static final int IDENTIFIER = 1995;
  private static final WireTypes TYPES = new WireTypes(List.of(Packet.class));
  private static final ThreadLocal<Codec> CODEC =
      ThreadLocal.withInitial(() -> Codec.ofFixedFormat(TYPES));

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public String manifest(Object packet) {
    return "";
  }

  @Override
  public byte[] toBinary(Object packet) {
    return CODEC.get().encode(packet);
  }

  @Override
  public void toBinary(Object packet, ByteBuffer buffer) {
    buffer.put(toBinary(packet));
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) {
    return CODEC.get().decode(bytes, Packet.class);
  }

  @Override
  public Object fromBinary(ByteBuffer buffer, String manifest) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return fromBinary(bytes, manifest);
  }
}
