package snsim.cluster.channel;

import com.esotericsoftware.kryo.io.Input;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import snsim.cluster.wire.Codec;

/**
 * The bytes that have come from one peer: batches, each after its length. They are gathered in one
 * array, which Kryo reads in place.
 */
final class BatchInbox extends ChannelInboundHandlerAdapter {
  /** An array that a rare large batch has grown beyond this is given back. */
  private static final int KEPT_BYTES = 4 << 20;

  private final int peer;
  private final AtomicLong received = new AtomicLong();
  private ByteBuf bytes = Unpooled.buffer();
  private @Nullable Throwable failure;

  BatchInbox(int peer) {
    this.peer = peer;
  }

  void append(ByteBuf more) {
    received.lazySet(received.get() + more.readableBytes());
    if (!bytes.isReadable() && bytes.capacity() > KEPT_BYTES) {
      bytes = Unpooled.buffer();
    }
    bytes.discardSomeReadBytes().writeBytes(more);
  }

  /** Returns whether the next batch is here whole. Throws if it never will be. */
  boolean hasBatch() {
    if (bytes.readableBytes() >= Integer.BYTES) {
      int length = bytes.getInt(bytes.readerIndex());
      if (length < 0 || length > Codec.MAX_MESSAGE_BYTES) {
        throw new LinkFailure(peer, "a batch exceeds " + (Codec.MAX_MESSAGE_BYTES >> 20) + " MiB");
      }
      if (bytes.readableBytes() - Integer.BYTES >= length) {
        return true;
      }
    }
    if (failure instanceof Error ofThisJvm) {
      throw ofThisJvm;
    } else if (failure != null) {
      throw new LinkFailure(peer, "the connection broke (" + failure.getMessage() + ")");
    }
    return false;
  }

  /** Points a reader at the next batch, which stays in place until more bytes are appended. */
  void take(Input reader) {
    int length = bytes.readInt();
    reader.setBuffer(bytes.array(), bytes.arrayOffset() + bytes.readerIndex(), length);
    bytes.skipBytes(length);
  }

  /** Returns the number of bytes so far. Any thread may ask. */
  long received() {
    return received.get();
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf more = (ByteBuf) message;
    try {
      append(more);
    } finally {
      more.release();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail(new IllegalStateException("closed by the other end"));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(cause);
  }

  void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }
}
