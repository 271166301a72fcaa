package snsim.node.trace;

import snsim.kernel.ActorTree;
import snsim.kernel.Model;
import snsim.kernel.Node;

/** A model whose nodes note the messages that they send. An untraced run pays nothing for it. */
public record TracedModel(Model model, TraceFilter filter) implements Model {
  @Override
  public int nodes() {
    return model.nodes();
  }

  @Override
  public long lookaheadNanos() {
    return model.lookaheadNanos();
  }

  @Override
  public long windowNanos() {
    return model.windowNanos();
  }

  @Override
  public ActorTree<?> build(Node node) {
    return model.build(new TracedNode(node, filter));
  }
}
