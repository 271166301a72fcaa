package snsim.cluster.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.io.Input;
import io.netty.channel.Channel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.cluster.jvm.Jvm;
import snsim.cluster.member.ClusterKeys;

@Timeout(120)
@Tag("slow")
class PartitionLinksTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @TempDir static Path folder;
  private static SSLContext keys;

  private final UUID attempt = UUID.randomUUID();
  private final List<WorkerPort> ports = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicBoolean discarded = new AtomicBoolean();

  @BeforeAll
  static void makeKeys() throws InterruptedException {
    ClusterKeys.create(folder.resolve("keys.p12"));
    keys = ClusterKeys.read(folder.resolve("keys.p12")).context();
  }

  @AfterEach
  void close() {
    discarded.set(true);
    threads.shutdown();
    ports.forEach(WorkerPort::close);
  }

  /** Both ends send more than the sockets hold before either receives. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void batchesOfAnySizeCrossWholeAndInOrder(boolean tls) throws Exception {
    List<byte[]> batches = List.of(bytes(0), bytes(1), bytes(12 << 20), bytes(70_000), bytes(3));
    withPeer(
        tls ? keys : null,
        links -> swap(links, 0, batches),
        links -> {
          swap(links, 1, batches);
          long size = batches.stream().mapToLong(batch -> Integer.BYTES + batch.length).sum();
          assertThat(links.counts().sent()).containsExactly(0, size);
          assertThat(links.counts().received()).containsExactly(0, size);
        });
  }

  @Test
  void aPeerThatEndsIsNamedAfterItsLastBatchIsRead() throws Exception {
    withPeer(
        null,
        links -> links.send(0, bytes(5), 5),
        links -> {
          links.receive(1, new Input());
          assertThatThrownBy(() -> links.receive(1, new Input()))
              .isInstanceOfSatisfying(LinkFailure.class, e -> assertThat(e.peer()).isEqualTo(1))
              .hasMessageContaining("closed by the other end");
        });
  }

  @Test
  void aPartitionThatWaitsEndsWhenItIsDiscarded() throws Exception {
    WorkerPort port = port(null);
    try (PartitionLinks links = new PartitionLinks(port, attempt, 0, 2, discarded::get)) {
      Future<?> discarding =
          threads.submit(
              () -> {
                Jvm.await(() -> links.counts().waiting(), () -> "it never blocks");
                return discarded.getAndSet(true);
              });
      assertThatThrownBy(() -> links.connect(List.of(port.address(), port.address())))
          .isInstanceOf(CancellationException.class);
      discarding.get();
    }
  }

  @Test
  void onlyTheRightTicketWithTheKeysIsWelcomeAndOnlyOnce() throws Exception {
    WorkerPort callee = port(keys);
    WorkerPort caller = port(keys);
    LinkTicket ticket = new LinkTicket(attempt, 1, 0);
    CompletableFuture<Channel> link = callee.expect(ticket, new BatchInbox(1));

    assertRefused(call(caller, callee, new LinkTicket(UUID.randomUUID(), 1, 0)));
    assertRefused(call(caller, callee, new LinkTicket(attempt, 2, 0)));
    assertRefused(call(port(null), callee, ticket));
    assertRefused(call(port(trustingButKeyless()), callee, ticket));
    assertThat(link).isNotDone();

    call(caller, callee, ticket).get().unsafe().closeForcibly();
    link.get().unsafe().closeForcibly();
    assertRefused(call(caller, callee, ticket));
  }

  @Test
  void aBatchBeyondTheLimitBreaksTheLinkBeforeItArrives() throws Exception {
    WorkerPort port = port(null);
    try (PartitionLinks links = new PartitionLinks(port, attempt, 0, 2, discarded::get);
        Socket peer = new Socket(LOOPBACK, port.address().getPort())) {
      peer.getOutputStream().write(WorkerPort.LINK_MARK);
      peer.getOutputStream().write(new LinkTicket(attempt, 1, 0).toBytes().array());
      links.connect(List.of(port.address(), port.address()));
      peer.getOutputStream().write(ByteBuffer.allocate(4).putInt((256 << 20) + 1).array());

      assertThatThrownBy(() -> links.receive(1, new Input())).hasMessageContaining("256 MiB");
    }
  }

  @Test
  void aBatchThatComesWithTheWelcomeIsKept() throws Exception {
    WorkerPort port = port(null);
    try (ServerSocket peer = new ServerSocket(0, 1, LOOPBACK);
        PartitionLinks links = new PartitionLinks(port, attempt, 1, 2, discarded::get)) {
      Future<Socket> welcoming =
          threads.submit(
              () -> {
                Socket caller = peer.accept();
                ByteBuffer bytes = ByteBuffer.allocate(12).putInt(LinkGreeting.WELCOME);
                caller.getOutputStream().write(bytes.putInt(4).putInt(-1).array());
                caller.shutdownOutput();
                return caller;
              });
      links.connect(List.of((InetSocketAddress) peer.getLocalSocketAddress(), port.address()));
      Input reader = new Input();
      links.receive(0, reader);

      assertThat(reader.readInt()).isEqualTo(-1);
      welcoming.get().close();
    }
  }

  @Test
  void aPeerThatCannotBeReachedIsNamedWithTheReason() throws Exception {
    InetSocketAddress closed;
    try (ServerSocket free = new ServerSocket(0, 1, LOOPBACK)) {
      closed = new InetSocketAddress(LOOPBACK, free.getLocalPort());
    }
    WorkerPort port = port(null);
    try (PartitionLinks links = new PartitionLinks(port, attempt, 1, 2, discarded::get)) {
      assertThatThrownBy(() -> links.connect(List.of(closed, port.address())))
          .isInstanceOfSatisfying(LinkFailure.class, e -> assertThat(e.peer()).isZero())
          .hasMessageContaining("cannot connect");
    }
  }

  @Test
  void otherConnectionsArePassedOnInBothDirections() throws Exception {
    byte[] message = bytes(4 << 20);
    message[0] = 'A';
    try (ServerSocket artery = new ServerSocket(0, 1, LOOPBACK);
        WorkerPort port = new WorkerPort(new InetSocketAddress(LOOPBACK, 0), null);
        Socket caller = new Socket(LOOPBACK, port.address().getPort())) {
      port.open((InetSocketAddress) artery.getLocalSocketAddress());
      Future<?> answering =
          threads.submit(
              () -> {
                try (Socket inner = artery.accept()) {
                  inner.getOutputStream().write(inner.getInputStream().readNBytes(message.length));
                  return true;
                }
              });
      caller.getOutputStream().write(message);

      assertThat(ByteBuffer.wrap(caller.getInputStream().readAllBytes()))
          .isEqualTo(ByteBuffer.wrap(message));
      answering.get();
    }
  }

  /** Runs partition 1 on another thread and port, and partition 0 on this thread. */
  private void withPeer(
      @Nullable SSLContext tls, Consumer<PartitionLinks> peer, Consumer<PartitionLinks> own)
      throws Exception {
    WorkerPort first = port(tls);
    WorkerPort second = port(tls);
    List<InetSocketAddress> addresses = List.of(first.address(), second.address());
    try (PartitionLinks links = new PartitionLinks(first, attempt, 0, 2, discarded::get);
        Socket unused = new Socket(LOOPBACK, first.address().getPort())) {
      Future<?> other =
          threads.submit(
              () -> {
                try (PartitionLinks its =
                    new PartitionLinks(second, attempt, 1, 2, discarded::get)) {
                  its.connect(addresses);

                  peer.accept(its);
                }
              });
      links.connect(addresses);

      own.accept(links);
      other.get();
    }
  }

  private static void swap(PartitionLinks links, int peer, List<byte[]> batches) {
    batches.forEach(batch -> links.send(peer, batch, batch.length));
    Input reader = new Input();
    for (byte[] batch : batches) {
      links.receive(peer, reader);
      assertThat(ByteBuffer.wrap(reader.readBytes(reader.limit() - reader.position())))
          .isEqualTo(ByteBuffer.wrap(batch));
    }
    links.awaitSent();
  }

  private static CompletableFuture<Channel> call(
      WorkerPort from, WorkerPort to, LinkTicket ticket) {
    return from.call(to.address(), ticket, new BatchInbox(0));
  }

  private static void assertRefused(CompletableFuture<Channel> call) {
    assertThatThrownBy(call::get).isInstanceOf(ExecutionException.class);
  }

  private static SSLContext trustingButKeyless() throws Exception {
    KeyStore store =
        KeyStore.getInstance(folder.resolve("keys.p12").toFile(), "snsim-cluster".toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext keyless = SSLContext.getInstance("TLSv1.3");
    keyless.init(null, trust.getTrustManagers(), null);
    return keyless;
  }

  private WorkerPort port(@Nullable SSLContext tls) throws IOException {
    WorkerPort port = new WorkerPort(new InetSocketAddress(LOOPBACK, 0), tls);
    port.open(port.address()); // No test sends these ports anything for Artery.
    ports.add(port);
    return port;
  }

  private static byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
