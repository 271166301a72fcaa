package snsim.node.query;

import java.util.ArrayDeque;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a coordinator's start messages. A parallel start sends to all nodes at once. A sequential
 * start waits for each node's acknowledgement before it sends to the next.
 */
final class OperatorStarter {

  private final boolean sequential;
  private final ObjIntConsumer<PeerMessage> sender;
  private final ArrayDeque<Runnable> unsent = new ArrayDeque<>(0);
  private @Nullable Runnable next;
  private int unanswered;

  /** The sender is given a message and the node to send it to. */
  OperatorStarter(boolean sequential, ObjIntConsumer<PeerMessage> sender) {
    this.sequential = sequential;
    this.sender = sender;
  }

  /** Sends a message that every node acknowledges. */
  void ask(int[] nodes, PeerMessage message) {
    unanswered += sequential ? 0 : nodes.length;
    start(nodes, message);
  }

  /** Runs an action once every message so far has been sent and acknowledged. */
  void whenAnswered(Runnable then) {
    next = then;
    goOn();
  }

  /** Sends a message that the nodes acknowledge only under a sequential start. */
  void start(int[] nodes, PeerMessage message) {
    for (int node : nodes) {
      if (sequential) {
        unsent.add(() -> sender.accept(message, node));
      } else {
        sender.accept(message, node);
      }
    }
    goOn();
  }

  void acknowledged() {
    unanswered--;
    goOn();
  }

  private void goOn() {
    if (unanswered > 0) {
      return;
    }
    if (!unsent.isEmpty()) {
      unanswered = 1;
      unsent.remove().run();
    } else if (next != null) {
      Runnable then = next;
      next = null;
      then.run();
    }
  }
}
