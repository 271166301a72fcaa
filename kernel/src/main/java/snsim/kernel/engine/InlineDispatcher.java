package snsim.kernel.engine;

import com.typesafe.config.Config;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.LocalActorRef;
import org.apache.pekko.actor.typed.internal.adapter.ActorAdapter;
import org.apache.pekko.dispatch.Dispatcher;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.MessageDispatcher;
import org.apache.pekko.dispatch.MessageDispatcherConfigurator;
import scala.concurrent.duration.Duration;

/**
 * A Pekko dispatcher that runs a handler inside {@code tell}, on the caller's thread.
 *
 * <p>Only a partition sends to its actors, one message at a time and never from within a handler,
 * so a mailbox's queue and atomic operations are not needed. System messages (create, stop) do go
 * through the mailbox, but they occur only before and after the run.
 *
 * <p>A message also skips {@code ActorCell.invoke}. That method checks for time-outs, poison pills
 * and {@code become}, which no simulated actor uses, and the checks are slow on JDK 17.
 */
public final class InlineDispatcher extends MessageDispatcherConfigurator {
  private final MessageDispatcher dispatcher;

  /** Called by Pekko, which finds this class by name. */
  public InlineDispatcher(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
    dispatcher =
        new Dispatcher(
            this,
            config.getString("id"),
            1,
            Duration.Zero(),
            (id, threads) -> CallingThread::new,
            Duration.create(1, TimeUnit.SECONDS)) {
          @Override
          public void dispatch(ActorCell receiver, Envelope envelope) {
            receiver.actor().aroundReceive(null, envelope.message());
          }
        };
  }

  @Override
  public MessageDispatcher dispatcher() {
    return dispatcher;
  }

  /**
   * Brings the objects on a message's way to an actor into the cache. The result has no meaning.
   */
  static int readAhead(ActorRef actor) {
    return ((LocalActorRef) actor).underlying().actor() instanceof ActorAdapter<?> adapter
        ? (adapter.ctx().hasTimer() ? 1 : 0) + adapter.currentBehavior()._tag()
        : 0;
  }

  /** Runs each task at once, on the caller's thread. The pool never starts a thread. */
  private static final class CallingThread extends ThreadPoolExecutor {
    CallingThread() {
      super(0, 1, 0, TimeUnit.SECONDS, new SynchronousQueue<>());
    }

    @Override
    public void execute(Runnable task) {
      task.run();
    }
  }
}
