package snsim.cluster.member;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.remote.RemoteActorRefProvider;
import org.apache.pekko.remote.RemoteTransport;
import org.apache.pekko.remote.artery.ArteryTransport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import snsim.cluster.channel.WorkerPort;
import snsim.cluster.wire.Packet;

/**
 * A Pekko actor system that listens for other members through Artery, Pekko's remote transport.
 * Each run needs a new one.
 */
public final class ClusterSystem implements AutoCloseable {
  static final String NAME = "snsim";

  private static final int SHUTDOWN_SECONDS = 5;

  private final ActorSystem<Void> system;
  private final NamedEndpoint address;
  private final @Nullable WorkerPort workerPort;

  private ClusterSystem(
      Endpoint bind, NamedEndpoint seenAs, Security security, @Nullable WorkerPort workerPort) {
    // SLF4J complains aloud if several threads are the first to use it.
    LoggerFactory.getILoggerFactory();
    this.system =
        ActorSystem.create(Behaviors.empty(), NAME, settings(bind, seenAs, security.keys()));
    this.address = new NamedEndpoint(seenAs.host(), system.address().getPort().orElseThrow());
    this.workerPort = workerPort;
  }

  /** Starts the run's system, in which Artery itself listens at the address. */
  static ClusterSystem ofRun(MemberAddress wanted, Security security) {
    wanted.check(security);
    Endpoint bind = wanted.bindOr(InetAddress.getLoopbackAddress());
    return new ClusterSystem(bind, wanted.seenAs(bind), security, null);
  }

  /** Starts a worker's system, in which Artery listens on loopback, behind the worker's port. */
  static ClusterSystem ofWorker(MemberAddress wanted, InetAddress towardsRun, Security security) {
    Endpoint bind = wanted.bindOr(towardsRun);
    security.permit(bind);
    ClusterKeys keys = security.keys();
    WorkerPort port;
    try {
      port = new WorkerPort(bind.socketAddress(), keys == null ? null : keys.context());
    } catch (IOException e) {
      throw MemberAddress.cannotListen(bind, e);
    }
    InetAddress loopback = InetAddress.getLoopbackAddress();
    NamedEndpoint seenAs = wanted.seenAs(new Endpoint(bind.host(), port.address().getPort()));
    ClusterSystem started = new ClusterSystem(new Endpoint(loopback, 0), seenAs, security, port);
    port.open(new InetSocketAddress(loopback, started.arteryPort()));
    return started;
  }

  /** Returns where the other members reach this one. */
  public NamedEndpoint address() {
    return address;
  }

  /** Returns the port that takes the links between partitions. Only a worker has one. */
  public WorkerPort workerPort() {
    return Objects.requireNonNull(workerPort);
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
    if (workerPort != null) {
      workerPort.close();
    }
  }

  <M> ActorRef<M> spawn(Behavior<M> behavior, String name) {
    return system.systemActorOf(behavior, name, Props.empty());
  }

  Cluster cluster() {
    return Cluster.get(system);
  }

  /** Returns the port that Artery has bound, which Pekko's public interface does not tell. */
  private int arteryPort() {
    ExtendedActorSystem classic = (ExtendedActorSystem) system.classicSystem();
    RemoteTransport transport = ((RemoteActorRefProvider) classic.provider()).transport();
    return ((ArteryTransport) transport).bindAddress().address().getPort().orElseThrow();
  }

  private static Config settings(Endpoint bind, NamedEndpoint seenAs, @Nullable ClusterKeys keys) {
    Config address =
        ConfigFactory.parseMap(
                Map.of(
                    "bind", Map.of("hostname", bind.hostText(), "port", bind.port()),
                    "canonical", Map.of("hostname", seenAs.host(), "port", seenAs.port())))
            .atPath("pekko.remote.artery");
    return (keys == null ? address : address.withFallback(keys.arterySettings()))
        .withFallback(ConfigFactory.systemProperties())
        .withFallback(ConfigFactory.parseResources(ClusterSystem.class, "pekko.conf"))
        .withFallback(
            ConfigFactory.defaultReferenceUnresolved(ClusterSystem.class.getClassLoader()))
        .resolve();
  }
}
