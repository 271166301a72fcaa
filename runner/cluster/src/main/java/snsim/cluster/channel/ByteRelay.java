package snsim.cluster.channel;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;

/** Passes one connection's bytes to another, unread, and no faster than the other takes them. */
@SuppressWarnings("FutureReturnValueIgnored") // a failed write closes its channel
final class ByteRelay extends ChannelInboundHandlerAdapter {
  private final Channel to;

  private ByteRelay(Channel to) {
    this.to = to;
  }

  /** Joins a connection, of which the first bytes are already read, to a new one to the target. */
  static void join(Channel outer, ByteBuf firstBytes, InetSocketAddress target) {
    outer.config().setAutoRead(false);
    ChannelFuture inner =
        new Bootstrap()
            .group(outer.eventLoop())
            .channel(NioSocketChannel.class)
            .handler(new ByteRelay(outer))
            .connect(target);
    inner.addListener(
        connected -> {
          if (connected.isSuccess() && outer.isActive()) {
            outer.pipeline().addLast(new ByteRelay(inner.channel()));
            outer.config().setAutoRead(true);
            inner.channel().writeAndFlush(firstBytes);
          } else {
            firstBytes.release();
            inner.channel().close();
            outer.close();
          }
        });
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object bytes) {
    to.writeAndFlush(bytes);
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    to.config().setAutoRead(context.channel().isWritable());
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    to.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }
}
