package snsim.cluster.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A port on loopback that leads to another, as address translation does, and can cut a link. */
public final class TranslatedPort implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final int FIRST_BYTE_OF_A_LINK = 0xD5;

  private final ServerSocket outer = new ServerSocket(0, 50, LOOPBACK);
  private final int innerPort;
  private final AtomicInteger readsUntilCut;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /**
   * Finds two free ports.
   *
   * @param readsUntilCut counts down as links between partitions carry data. The one that takes it
   *     to 0 is closed.
   */
  public TranslatedPort(AtomicInteger readsUntilCut) throws IOException {
    this.readsUntilCut = readsUntilCut;
    try (ServerSocket free = new ServerSocket(0, 1, LOOPBACK)) {
      innerPort = free.getLocalPort();
    }
    threads.execute(this::accept);
  }

  public int outerPort() {
    return outer.getLocalPort();
  }

  public int innerPort() {
    return innerPort;
  }

  @Override
  public void close() {
    try {
      outer.close();
      threads.shutdown();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void accept() {
    try {
      while (true) {
        Socket caller = outer.accept();
        threads.execute(() -> connect(caller));
      }
    } catch (IOException closed) {
      threads.shutdown();
    }
  }

  private void connect(Socket caller) {
    try (caller;
        Socket callee = new Socket(LOOPBACK, innerPort)) {
      threads.execute(() -> copy(callee, caller, false));
      int first = caller.getInputStream().read();
      callee.getOutputStream().write(first);
      copy(caller, callee, first == FIRST_BYTE_OF_A_LINK);
    } catch (IOException nobodyListens) {
      // The caller finds its connection closed.
    }
  }

  private void copy(Socket from, Socket to, boolean link) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      byte[] bytes = new byte[1 << 16];
      for (int length = in.read(bytes); length > 0; length = in.read(bytes)) {
        if (link && readsUntilCut.decrementAndGet() == 0) {
          return;
        }
        to.getOutputStream().write(bytes, 0, length);
      }
    } catch (IOException ended) {
      // Both ends are closed now.
    }
  }
}
