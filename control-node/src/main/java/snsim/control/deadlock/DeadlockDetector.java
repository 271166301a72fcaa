package snsim.control.deadlock;

import java.util.List;
import java.util.function.Consumer;
import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;

/**
 * The control node's deadlock detector. At each multiple of the deadlock interval, every node on
 * which someone waits for a lock reports its edges. The reports arrive together, one latency later.
 */
public final class DeadlockDetector extends SimActor<DeadlockDetector.Command> {
  /** The detector's address on the control node. */
  public static final Port<Command> PORT = new Port<>(10, "deadlock-detector");

  /** What the detector is told. */
  public sealed interface Command {}

  /** A node's edges at the start of the current round. */
  public record WaitReport(List<WaitEdge> edges) implements Command, Portable {}

  /** Says that a request was cancelled by its home, so that its edges no longer count. */
  public record RequestCancelled(RequestId id) implements Command, Portable {}

  private record CloseRound() implements Command {}

  private final DeadlockRounds rounds = new DeadlockRounds();
  private final Consumer<RequestId> aborter;
  private boolean roundOpen;

  private DeadlockDetector(Node node, Consumer<RequestId> aborter) {
    super(node);
    this.aborter = aborter;
  }

  /** Creates the detector. The aborter tells a victim's home node to abort the victim. */
  public static SimActor<Command> create(Node node, Consumer<RequestId> aborter) {
    return new DeadlockDetector(node, aborter);
  }

  @Override
  protected boolean onMessage(Command message) {
    if (message instanceof WaitReport report) {
      onReport(report);
    } else if (message instanceof RequestCancelled cancelled) {
      rounds.ended(cancelled.id().key());
    } else if (message instanceof CloseRound) {
      roundOpen = false;
      rounds.close().forEach(aborter);
    } else {
      return false;
    }
    return true;
  }

  private void onReport(WaitReport report) {
    rounds.report(report.edges());
    if (!roundOpen) {
      roundOpen = true;
      // A nanosecond's delay puts this after the other reports of the same instant.
      node.schedule(1, PORT, new CloseRound());
    }
  }
}
