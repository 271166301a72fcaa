package snsim.live.http;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.ServerBinding;
import org.apache.pekko.stream.Materializer;
import org.slf4j.LoggerFactory;
import snsim.workload.input.BadInputException;

/** An HTTP server with threads of its own, so that no client can hold up a run. */
public final class Server implements AutoCloseable {
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(2);

  private static final String SETTINGS =
      """
      pekko {
        daemonic = on
        loglevel = OFF
        stdout-loglevel = OFF
        coordinated-shutdown.run-by-jvm-shutdown-hook = off
        actor.default-dispatcher.fork-join-executor { parallelism-min = 2, parallelism-max = 2 }
        http.server { server-header = "", request-timeout = 60s }
      }
      """;

  private final ActorSystem<Void> system;
  private final ServerBinding binding;

  /**
   * Starts listening.
   *
   * @throws BadInputException if the port is taken, or the address is not this machine's
   */
  public Server(ListenSettings settings, HttpRoutes routes) {
    // Otherwise Pekko's threads race to start the log, which then complains.
    LoggerFactory.getILoggerFactory();
    system =
        ActorSystem.create(
            Behaviors.empty(),
            "snsim-live",
            ConfigFactory.parseString(SETTINGS).withFallback(ConfigFactory.defaultReference()));
    HttpExchange exchange =
        new HttpExchange(new RequestGuard(settings), routes, Materializer.matFromSystem(system));
    try {
      binding =
          Http.get(system)
              .newServerAt(settings.host(), settings.port())
              .bind(exchange::answer)
              .toCompletableFuture()
              .join();
    } catch (CompletionException e) {
      system.terminate();
      throw new BadInputException(
          "--serve: cannot listen on %s:%s: %s"
              .formatted(settings.host(), settings.port(), rootCause(e).getMessage()));
    }
  }

  /** Returns the port in use. */
  public int port() {
    return binding.localAddress().getPort();
  }

  /** Lets the answers under way finish, and stops. */
  @Override
  public void close() {
    binding.terminate(LAST_ANSWERS).toCompletableFuture().join();
    system.terminate();
  }

  private static Throwable rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
