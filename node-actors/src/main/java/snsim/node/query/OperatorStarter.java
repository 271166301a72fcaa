package snsim.node.query;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Sends a coordinator's start messages. A parallel start sends to all nodes at once. A sequential
 * start waits for each node's acknowledgement before it sends to the next.
 */
final class OperatorStarter {
  /** Sends a message to a node. */
  interface MessageSender {
    void send(int node, PeerMessage message);
  }

  private final boolean sequential;
  private final MessageSender sender;
  private final ArrayDeque<Runnable> unsent = new ArrayDeque<>(0);
  private @Nullable Runnable next;
  private int unanswered;

  OperatorStarter(boolean sequential, MessageSender sender) {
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
        unsent.add(() -> sender.send(node, message));
      } else {
        sender.send(node, message);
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
