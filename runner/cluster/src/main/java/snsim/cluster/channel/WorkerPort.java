package snsim.cluster.channel;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioChannelOption;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.ResourceLeakDetector;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;
import snsim.cluster.wire.CheckedLink;

/**
 * A worker's only port, so that a firewall or an address translation needs one rule for it. A
 * connection's first byte tells whether it is a link between partitions. Any other connection is
 * passed on to Artery, which listens on loopback and does its own TLS.
 *
 * <p>The port has a thread for this. A partition's thread gets a connection only after the keys and
 * the ticket are checked, so a stray connection never reaches a run.
 */
@SuppressWarnings("FutureReturnValueIgnored") // a failed write closes its channel
public final class WorkerPort implements AutoCloseable {
  /** How long a new connection may take to say what it is. */
  static final long PATIENCE_SECONDS = CheckedLink.PATIENCE_BEATS * CheckedLink.BEAT.toSeconds();

  /** Neither Artery's header nor a TLS record starts with this byte. */
  static final int LINK_MARK = 0xD5;

  /** Address translation forgets a connection that is idle, as in a paused run, for minutes. */
  private static final int KEEP_ALIVE_SECONDS = 60;

  static {
    // Netty would search the network interfaces for an id, and warn if it finds none.
    System.getProperties().putIfAbsent("io.netty.machineId", "02:00:00:00:00:01");
    ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.DISABLED);
  }

  private final EventLoopGroup thread =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("snsim-port", true), NioIoHandler.newFactory());
  private final Map<LinkTicket, PendingLink> expected = new ConcurrentHashMap<>();
  private final Map<PartitionLinks.Seat, PartitionLinks> residents = new ConcurrentHashMap<>();
  private final @Nullable SSLContext tls;
  private final Channel listener;
  private volatile @Nullable InetSocketAddress artery;
  private volatile boolean called;

  /**
   * Takes the address. Connections wait until {@link #open}.
   *
   * @param tls the cluster's keys; null for plain TCP
   */
  public WorkerPort(InetSocketAddress address, @Nullable SSLContext tls) throws IOException {
    this.tls = tls;
    ChannelFuture bound =
        new ServerBootstrap()
            .group(thread)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.AUTO_READ, false)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    channel.pipeline().addLast(new FirstByte());
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      close();
      throw new IOException(bound.cause().getMessage(), bound.cause());
    }
    listener = bound.channel();
  }

  /** Returns where the port listens, with the number that it got. */
  public InetSocketAddress address() {
    return (InetSocketAddress) listener.localAddress();
  }

  /** Starts to take connections, and passes those that are not links to the given address. */
  public void open(InetSocketAddress arteryAddress) {
    artery = arteryAddress;
    listener.config().setAutoRead(true);
  }

  /** Returns whether anyone has connected to Artery through this port. */
  public boolean called() {
    return called;
  }

  @Override
  public void close() {
    thread.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly();
  }

  /** Returns the partitions in this JVM, which need no connection to each other. */
  Map<PartitionLinks.Seat, PartitionLinks> residents() {
    return residents;
  }

  /** Waits for the connection that shows a ticket, until the result is cancelled. */
  CompletableFuture<Channel> expect(LinkTicket ticket, BatchInbox inbox) {
    PendingLink link = new PendingLink(ticket, inbox);
    expected.put(ticket, link);
    link.connection().whenComplete((channel, failure) -> expected.remove(ticket));
    return link.connection();
  }

  /** Connects to another worker's port, and shows a ticket. */
  CompletableFuture<Channel> call(InetSocketAddress worker, LinkTicket ticket, BatchInbox inbox) {
    PendingLink link = new PendingLink(ticket, inbox);
    ChannelInboundHandlerAdapter opener =
        new ChannelInboundHandlerAdapter() {
          @Override
          public void channelActive(ChannelHandlerContext context) {
            context.writeAndFlush(Unpooled.buffer(1).writeByte(LINK_MARK));
            greet(context.channel(), true, LinkGreeting.ofCaller(link));
            context.pipeline().remove(this);
          }
        };
    new Bootstrap()
        .group(thread)
        .channel(NioSocketChannel.class)
        .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) PATIENCE_SECONDS * 1000)
        .handler(opener)
        .connect(worker)
        .addListener(
            connected -> {
              if (!connected.isSuccess()) {
                link.connection().completeExceptionally(connected.cause());
              }
            });
    return link.connection();
  }

  private void greet(Channel channel, boolean caller, LinkGreeting greeting) {
    channel.config().setOption(ChannelOption.SO_KEEPALIVE, true);
    channel
        .config()
        .setOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPIDLE), KEEP_ALIVE_SECONDS);
    if (tls != null) {
      SSLEngine engine = tls.createSSLEngine();
      engine.setUseClientMode(caller);
      engine.setNeedClientAuth(true);
      engine.setEnabledProtocols(new String[] {"TLSv1.3"});
      SslHandler handler = new SslHandler(engine);
      handler.setHandshakeTimeoutMillis(0); // The greeting has a deadline.
      channel.pipeline().addLast(handler);
    }
    channel.pipeline().addLast(greeting);
  }

  /** Sends a new connection on its way. */
  private final class FirstByte extends ChannelInboundHandlerAdapter {
    private @Nullable Future<?> deadline;

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      deadline =
          context.executor().schedule(() -> context.close(), PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
      Objects.requireNonNull(deadline).cancel(false);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      ByteBuf bytes = (ByteBuf) message;
      if (bytes.getUnsignedByte(bytes.readerIndex()) == LINK_MARK) {
        greet(context.channel(), false, LinkGreeting.ofCallee(expected::remove));
        context.fireChannelRead(bytes.skipBytes(1));
      } else {
        called = true;
        ByteRelay.join(context.channel(), bytes, Objects.requireNonNull(artery));
      }
      context.pipeline().remove(this);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      context.close();
    }
  }
}
