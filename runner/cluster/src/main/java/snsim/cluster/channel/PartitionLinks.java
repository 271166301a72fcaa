package snsim.cluster.channel;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.io.Input;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.nio.NioIoHandler;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One partition's links to all the others, which carry batches of bytes whole and in order. The
 * thread that creates the links also drives their sockets, while it sends and waits: handing a
 * batch to another thread would take longer than most windows do.
 */
@SuppressWarnings("FutureReturnValueIgnored") // a failed channel shows in its inbox
public final class PartitionLinks implements AutoCloseable {
  /** A blocked partition looks this often whether it has been discarded. */
  private static final long BLOCK_NANOS = 100_000_000;

  /** Names a partition among all in a JVM. */
  record Seat(UUID attempt, int index) {}

  private final WorkerPort port;
  private final Seat seat;
  private final BooleanSupplier discarded;
  private final ManualIoEventLoop loop =
      new ManualIoEventLoop(Thread.currentThread(), NioIoHandler.newFactory());
  private final PeerLink[] links;
  private final BooleanSupplier allSent = this::allSent;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final SpinBudget spinning = new SpinBudget();
  private int neighbours;
  private volatile boolean waiting;

  /**
   * Gets ready for the calls of the partitions with a higher index.
   *
   * @param attempt the secret that all partitions of this attempt at a run share
   * @param discarded ends any wait, with a {@link CancellationException}, once it is true
   */
  public PartitionLinks(
      WorkerPort port, UUID attempt, int self, int partitions, BooleanSupplier discarded) {
    this.port = port;
    this.seat = new Seat(attempt, self);
    this.discarded = discarded;
    this.links = new PeerLink[partitions];
    Arrays.setAll(links, PeerLink::new);
    for (int peer = self + 1; peer < partitions; peer++) {
      links[peer].connecting = port.expect(new LinkTicket(attempt, peer, self), links[peer].inbox);
    }
    port.residents().put(seat, this);
  }

  /**
   * Calls the partitions with a lower index, and waits until every link stands. The links of all
   * partitions must have been created.
   *
   * @param workers the address of each partition's worker
   * @throws LinkFailure if a peer cannot be reached
   */
  public void connect(List<InetSocketAddress> workers) {
    String host = workers.get(seat.index()).getHostString();
    for (int peer = 0; peer < links.length; peer++) {
      links[peer].resident = port.residents().get(new Seat(seat.attempt(), peer));
      if (links[peer].resident == null) {
        neighbours += workers.get(peer).getHostString().equals(host) ? 1 : 0;
        if (peer < seat.index()) {
          LinkTicket ticket = new LinkTicket(seat.attempt(), seat.index(), peer);
          links[peer].connecting = port.call(workers.get(peer), ticket, links[peer].inbox);
        }
      }
    }
    for (PeerLink link : links) {
      if (link.resident == null) {
        link.adoptConnection();
      }
    }
  }

  /** Starts to send a batch. The array may be used again at once. */
  public void send(int peer, byte[] batch, int length) {
    links[peer].send(batch, length);
  }

  /**
   * Waits until the operating system has taken all batches. Nothing drives the sockets during a
   * window, so the rest of a large batch would otherwise keep its receiver waiting.
   */
  public void awaitSent() {
    await(allSent);
  }

  /**
   * Waits for a peer's next batch, and points the reader at it until the next wait.
   *
   * @throws LinkFailure if the batch will never come
   */
  public void receive(int peer, Input reader) {
    await(links[peer].hasBatch);
    links[peer].inbox.take(reader);
  }

  /** Returns how far the links have got. Any thread may ask. */
  public LinkCounts counts() {
    return new LinkCounts(
        waiting,
        Arrays.stream(links).mapToLong(link -> link.sent.get()).toArray(),
        Arrays.stream(links).mapToLong(link -> link.inbox.received()).toArray());
  }

  /** Returns the size of all batches that have left this JVM. */
  public long bytesSent() {
    return Arrays.stream(links).mapToLong(link -> link.sent.get()).sum();
  }

  @Override
  public void close() {
    port.residents().remove(seat);
    Arrays.stream(links).forEach(PeerLink::abandonConnecting);
    loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
    while (!loop.isTerminated()) {
      loop.runNow();
    }
  }

  private boolean allSent() {
    for (PeerLink link : links) {
      if (link.lastWrite != null && !link.lastWrite.isDone()) {
        return false;
      }
    }
    return true;
  }

  private void await(BooleanSupplier done) {
    checkWanted();
    if (done.getAsBoolean()) {
      return;
    }
    // Without a core for each partition on this machine, spinning would keep the peer from running.
    if (port.residents().size() + neighbours <= cores && spinning.allows() && spinUntil(done)) {
      return;
    }
    waiting = true;
    try {
      while (!done.getAsBoolean()) {
        checkWanted();
        loop.run(BLOCK_NANOS);
      }
    } finally {
      waiting = false;
    }
  }

  private boolean spinUntil(BooleanSupplier done) {
    long start = System.nanoTime();
    int polls = 0;
    do {
      polls++;
      if (loop.runNow() > 0 && done.getAsBoolean()) {
        // What the first poll finds was there already, and says nothing about spinning.
        if (polls > 1) {
          spinning.record(true);
        }
        return true;
      }
    } while (System.nanoTime() - start < SpinBudget.SPIN_NANOS);
    spinning.record(false);
    return false;
  }

  private void checkWanted() {
    if (discarded.getAsBoolean()) {
      throw new CancellationException("the partition has been discarded");
    }
  }

  /** Takes a batch from a partition in this JVM, on that partition's thread. */
  private void post(int sender, ByteBuf batch) {
    try {
      loop.execute(() -> links[sender].inbox.append(batch));
    } catch (RejectedExecutionException closed) {
      throw new CancellationException("a peer has been discarded");
    }
  }

  /** The link to one peer: a connection, or the peer itself if it is in this JVM. */
  private final class PeerLink {
    private final int peer;
    private final BatchInbox inbox;
    private final BooleanSupplier hasBatch;
    private final AtomicLong sent = new AtomicLong();
    private @Nullable PartitionLinks resident;
    private @Nullable CompletableFuture<Channel> connecting;
    private @Nullable Channel channel;
    private @Nullable ChannelFuture lastWrite;

    PeerLink(int peer) {
      this.peer = peer;
      this.inbox = new BatchInbox(peer);
      this.hasBatch = inbox::hasBatch;
    }

    void adoptConnection() {
      CompletableFuture<Channel> connection = requireNonNull(connecting);
      connection.whenComplete((made, failure) -> loop.wakeup());
      await(connection::isDone);
      try {
        Channel made = connection.join();
        connecting = null;
        channel = made;
        EventLoopGroup group =
            loop; // As Netty's Bootstrap does; the subtype deprecates the method.
        ChannelFuture registered = group.register(made);
        await(registered::isDone);
        if (!registered.isSuccess()) {
          inbox.fail(registered.cause());
        }
      } catch (CompletionException e) {
        throw new LinkFailure(peer, "cannot connect: " + requireNonNull(e.getCause()).getMessage());
      }
    }

    void send(byte[] batch, int length) {
      int size = Integer.BYTES + length;
      if (resident != null) {
        resident.post(
            seat.index(), Unpooled.buffer(size).writeInt(length).writeBytes(batch, 0, length));
      } else {
        Channel open = requireNonNull(channel);
        sent.lazySet(sent.get() + size);
        lastWrite =
            open.writeAndFlush(
                open.alloc().ioBuffer(size).writeInt(length).writeBytes(batch, 0, length));
        if (lastWrite.cause() != null) {
          inbox.fail(lastWrite.cause());
        }
      }
    }

    /** Closes a connection that was made, or is yet to be, but that no thread drives. */
    void abandonConnecting() {
      if (connecting != null && !connecting.cancel(false)) {
        connecting.thenAccept(made -> made.unsafe().closeForcibly());
      }
    }
  }
}
