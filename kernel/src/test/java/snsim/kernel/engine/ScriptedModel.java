package snsim.kernel.engine;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import snsim.kernel.ActorTree;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;

/** A model of like nodes, each with one child actor that does what the test says. */
record ScriptedModel(
    int nodes, Consumer<Node> start, BiConsumer<Node, Say> handler, long windowNanos)
    implements Model {
  static final long LOOKAHEAD = 10;
  static final Port<Say> PARENT = new Port<>(0, "parent");
  static final Port<Say> CHILD = new Port<>(1, "child");

  /** The actors say that they have no case for this. */
  static final Say UNKNOWN = new Say(Integer.MIN_VALUE);

  /** The one message. */
  record Say(int value) implements Portable {}

  ScriptedModel(int nodes, Consumer<Node> start, BiConsumer<Node, Say> handler) {
    this(nodes, start, handler, 0);
  }

  @Override
  public long lookaheadNanos() {
    return LOOKAHEAD;
  }

  @Override
  public ActorTree<?> build(Node node) {
    start.accept(node);
    return ActorTree.of(PARENT, actor(node), ActorTree.of(CHILD, actor(node)));
  }

  private SimActor<Say> actor(Node host) {
    return new SimActor<>(host) {
      @Override
      protected boolean onMessage(Say message) {
        handler.accept(node, message);
        return !message.equals(UNKNOWN);
      }
    };
  }
}
