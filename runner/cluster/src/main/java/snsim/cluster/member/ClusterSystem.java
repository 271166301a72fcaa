package snsim.cluster.member;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import snsim.cluster.wire.Packet;
import snsim.workload.input.BadInputException;

/**
 * A Pekko actor system that listens for other members through Artery, Pekko's remote transport.
 * Each run needs a new one.
 */
public final class ClusterSystem implements AutoCloseable {
  static final String NAME = "snsim";

  private static final int SHUTDOWN_SECONDS = 5;

  private final ActorSystem<Void> system;
  private final Endpoint endpoint;

  /** Starts listening. */
  public ClusterSystem(Endpoint wanted, Security security) {
    checkFree(wanted, security);
    // SLF4J complains aloud if several threads are the first to use it.
    LoggerFactory.getILoggerFactory();
    system = ActorSystem.create(Behaviors.empty(), NAME, settings(wanted, security.keys()));
    endpoint = new Endpoint(wanted.host(), system.address().getPort().orElseThrow());
  }

  /**
   * Checks that the address is allowed and free. Artery would report a busy port with a stack
   * trace.
   */
  static void checkFree(Endpoint wanted, Security security) {
    security.permit(wanted);
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(wanted.socketAddress());
    } catch (IOException e) {
      throw new BadInputException(
          "cannot listen on %s (%s); it must be a free port on an address of this machine"
              .formatted(wanted, e.getMessage()));
    }
  }

  /** Returns where the system listens, with the port that it got. */
  public Endpoint endpoint() {
    return endpoint;
  }

  /** Starts an actor that has a thread of its own, and may compute for long. */
  public <M> ActorRef<M> spawnPinned(Behavior<M> behavior, String name) {
    return system.systemActorOf(
        behavior, name, DispatcherSelector.fromConfig("snsim-partition-dispatcher"));
  }

  /** Returns the text by which any member can {@link #find} an actor. */
  public String pathOf(ActorRef<Packet> actor) {
    return ActorRefResolver.get(system).toSerializationFormat(actor);
  }

  /** Returns the actor at a path, here or on another member. */
  public ActorRef<Packet> find(String path) {
    return ActorRefResolver.get(system).resolveActorRef(path);
  }

  /** Sends what is still queued, and stops. */
  @Override
  public void close() {
    system.terminate();
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .thenApply(done -> true)
        .completeOnTimeout(false, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  <M> ActorRef<M> spawn(Behavior<M> behavior, String name) {
    return system.systemActorOf(behavior, name, Props.empty());
  }

  Cluster cluster() {
    return Cluster.get(system);
  }

  private static Config settings(Endpoint endpoint, @Nullable ClusterKeys keys) {
    Config address =
        ConfigFactory.parseMap(Map.of("hostname", endpoint.hostText(), "port", endpoint.port()))
            .atPath("pekko.remote.artery.canonical");
    return (keys == null ? address : address.withFallback(keys.arterySettings()))
        .withFallback(ConfigFactory.systemProperties())
        .withFallback(ConfigFactory.parseResources(ClusterSystem.class, "pekko.conf"))
        .withFallback(
            ConfigFactory.defaultReferenceUnresolved(ClusterSystem.class.getClassLoader()))
        .resolve();
  }
}
