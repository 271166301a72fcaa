package snsim.kernel;

import java.util.List;

/** An actor, its port, and the actors that it is the parent of. */
public record ActorTree<M>(Port<M> port, SimActor<M> actor, List<ActorTree<?>> children) {
  public static <M> ActorTree<M> of(Port<M> port, SimActor<M> actor, ActorTree<?>... children) {
    return new ActorTree<>(port, actor, List.of(children));
  }
}
