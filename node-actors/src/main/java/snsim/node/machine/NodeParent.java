package snsim.node.machine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/** The parent of a node's actors. It passes on each shift: a change of settings during a run. */
final class NodeParent extends SimActor<NodeParent.ApplyShift> {
  static final Port<ApplyShift> PORT = new Port<>(0, "node");

  /** The scenario that holds from now on. */
  record ApplyShift(Scenario scenario) {}

  private final List<Function<Scenario, AddressedMessage<?>>> followers;
  private final Consumer<Scenario> settings;
  private final IncomingMessages incoming;

  private NodeParent(
      Node node,
      Machine machine,
      Consumer<Scenario> settings,
      List<Function<Scenario, AddressedMessage<?>>> followers) {
    super(node);
    incoming = new IncomingMessages(node, machine);
    this.settings = settings;
    this.followers = followers;
  }

  /**
   * Creates the actor.
   *
   * @param settings takes a shifted scenario before any child hears of it
   * @param followers each makes one child's message for a shift. The children get them in this
   *     order.
   */
  static SimActor<ApplyShift> create(
      Node node,
      Machine machine,
      Consumer<Scenario> settings,
      List<Function<Scenario, AddressedMessage<?>>> followers) {
    return new NodeParent(node, machine, settings, followers);
  }

  @Override
  protected boolean onMessage(ApplyShift shift) {
    incoming.follow(shift.scenario().machine());
    settings.accept(shift.scenario());
    followers.forEach(follower -> node.send(follower.apply(shift.scenario())));
    return true;
  }
}
