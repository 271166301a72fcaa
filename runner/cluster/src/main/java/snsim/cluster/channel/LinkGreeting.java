package snsim.cluster.channel;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The first words on a link, inside TLS if there are keys: the caller shows its ticket, and the
 * callee welcomes it or hangs up. The connection then leaves the port's thread, for a partition's.
 */
@SuppressWarnings("FutureReturnValueIgnored") // a failed write closes its channel
abstract class LinkGreeting extends ByteToMessageDecoder {
  static final int WELCOME = 0x736e7321;

  private @Nullable Future<?> deadline;

  /** Returns the side that connects. The link fails if the callee does not welcome it. */
  static LinkGreeting ofCaller(PendingLink link) {
    return new LinkGreeting() {
      @Override
      void begin(ChannelHandlerContext context) {
        context.writeAndFlush(link.ticket().toBytes());
      }

      @Override
      protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out)
          throws IOException {
        if (in.readableBytes() >= Integer.BYTES) {
          if (in.readInt() != WELCOME) {
            throw new IOException("what listens there is not a worker");
          }
          handOver(context, link);
        }
      }

      @Override
      void failed(Throwable cause) {
        link.connection().completeExceptionally(cause);
      }
    };
  }

  /** Returns the side that listens. {@code redeem} gives the link that waits for a ticket. */
  static LinkGreeting ofCallee(Function<LinkTicket, @Nullable PendingLink> redeem) {
    return new LinkGreeting() {
      @Override
      protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (in.readableBytes() >= LinkTicket.BYTES) {
          PendingLink link = redeem.apply(LinkTicket.read(in));
          in.skipBytes(in.readableBytes());
          if (link == null) {
            context.close();
          } else {
            context.writeAndFlush(Unpooled.copyInt(WELCOME));
            handOver(context, link);
          }
        }
      }
    };
  }

  void begin(ChannelHandlerContext context) {}

  void failed(Throwable cause) {}

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    Runnable giveUp = () -> exceptionCaught(context, new IOException("there is no answer"));
    deadline = context.executor().schedule(giveUp, WorkerPort.PATIENCE_SECONDS, TimeUnit.SECONDS);
    begin(context);
  }

  @Override
  protected void handlerRemoved0(ChannelHandlerContext context) {
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) throws Exception {
    super.channelInactive(context);
    failed(new IOException("what listens there hung up"));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    failed(cause);
    context.close();
  }

  void handOver(ChannelHandlerContext context, PendingLink link) {
    Channel channel = context.channel();
    context.pipeline().replace(this, "inbox", link.inbox());
    channel
        .deregister()
        .addListener(
            done -> {
              if (!link.connection().complete(channel)) {
                channel.unsafe().closeForcibly();
              }
            });
  }
}
