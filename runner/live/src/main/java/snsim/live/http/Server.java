package snsim.live.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import snsim.workload.input.BadInputException;

/**
 * An HTTP server with threads of its own, so that no client can hold up a run. It is the JDK's. A
 * server built on Pekko would run the same library code as the model with other types, and the
 * compiler would then make that code slower for the model too.
 */
public final class Server implements AutoCloseable {
  private static final int LAST_ANSWERS_SECONDS = 2;
  private static final int IDLE_THREAD_SECONDS = 30;

  /** Each request under way has a thread. One more than these has its connection closed. */
  private static final int MOST_THREADS = 256;

  /**
   * The JDK's server takes its settings only from system properties. These send small answers at
   * once, and give the seconds after which a client that sends or reads too slowly is dropped. The
   * time for an answer includes making it, and a shift may first have to simulate each class alone.
   */
  private static final Map<String, String> PROPERTIES =
      Map.of("nodelay", "true", "maxReqTime", "10", "maxRspTime", "3600");

  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          MOST_THREADS,
          IDLE_THREAD_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Server::daemon);
  private final HttpServer server;

  /**
   * Starts listening.
   *
   * @throws BadInputException if the port is taken, or the address is not this machine's
   */
  public Server(ListenSettings settings, HttpRoutes routes) {
    PROPERTIES.forEach(
        (name, value) -> System.getProperties().putIfAbsent("sun.net.httpserver." + name, value));
    try {
      server = HttpServer.create(new InetSocketAddress(settings.host(), settings.port()), 0);
    } catch (IOException e) {
      throw new BadInputException(
          "--serve: cannot listen on %s:%s: %s"
              .formatted(settings.host(), settings.port(), e.getMessage()));
    }
    server.createContext("/", new RequestHandler(new RequestGuard(settings), routes));
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the port in use. */
  public int port() {
    return server.getAddress().getPort();
  }

  /** Lets the answers under way finish, and stops. */
  @Override
  public void close() {
    threads.shutdown();
    try {
      threads.awaitTermination(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    server.stop(0);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "snsim-http");
    thread.setDaemon(true);
    return thread;
  }
}
