package snsim.kernel.engine;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.LoggerFactory;
import snsim.kernel.ActorTree;

/** The actor system in which simulated actors live. Any number of runs may share it at a time. */
public final class ActorHost implements AutoCloseable {
  private static final String DISPATCHER = "snsim-inline-dispatcher";

  private static final String SETTINGS =
      """
      %s.type = "%s"
      pekko {
        daemonic = on
        # Serializers, streams and the receptionist are unused here, and slow to load.
        library-extensions = []
        loglevel = WARNING
        log-dead-letters = off
        coordinated-shutdown.run-by-jvm-shutdown-hook = off
        jvm-exit-on-fatal-error = off
      }
      """
          .formatted(DISPATCHER, InlineDispatcher.class.getName());

  private enum StopHost {
    INSTANCE
  }

  private final ActorSystem<Void> system;
  private final AtomicLong spawned = new AtomicLong();

  public ActorHost() {
    // Starts SLF4J here. If Pekko's threads start it at once, it prints a warning.
    LoggerFactory.getILoggerFactory();
    ClassLoader loader = ActorHost.class.getClassLoader();
    Config config =
        ConfigFactory.parseString(SETTINGS).withFallback(ConfigFactory.defaultReference(loader));
    system = ActorSystem.create(Behaviors.empty(), "snsim", config);
  }

  @Override
  public void close() {
    system.terminate();
  }

  /** Spawns a parent for a partition with each node's actors below. The result stops them. */
  Runnable spawn(List<HostedNode> nodes, List<ActorTree<?>> trees) {
    CompletableFuture<Boolean> ready = new CompletableFuture<>();
    Behavior<StopHost> parent =
        Behaviors.setup(
            context -> {
              try {
                for (int i = 0; i < nodes.size(); i++) {
                  spawnTree(context, nodes.get(i), trees.get(i), "node-" + nodes.get(i).id());
                }
                ready.complete(true);
              } catch (RuntimeException | OutOfMemoryError e) {
                ready.completeExceptionally(e);
                return Behaviors.stopped();
              }
              return Behaviors.receiveMessage(stop -> Behaviors.stopped());
            });
    ActorRef<StopHost> ref =
        system.systemActorOf(parent, "partition-" + spawned.incrementAndGet(), Props.empty());
    ready.join();
    return () -> ref.tell(StopHost.INSTANCE);
  }

  /** The dispatcher is inline, so the whole tree exists when this returns. */
  private static <M> void spawnTree(
      ActorContext<?> parent, HostedNode node, ActorTree<M> tree, String name) {
    Behavior<M> behavior =
        Behaviors.setup(
            context -> {
              for (ActorTree<?> child : tree.children()) {
                spawnTree(context, node, child, child.port().name());
              }
              return tree.actor();
            });
    ActorRef<M> actor = parent.spawn(behavior, name, DispatcherSelector.fromConfig(DISPATCHER));
    node.attach(tree.port(), Adapter.toClassic(actor));
  }
}
