package snsim.control.deadlock;

import java.util.List;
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

  /** Tells a victim's home node to abort it. */
  public interface VictimAborter {
    /** Sends the abort message from the control node. */
    void abort(RequestId victim);
  }

  private final DeadlockRounds rounds = new DeadlockRounds();
  private final VictimAborter aborter;
  private boolean roundOpen;

  private DeadlockDetector(Node node, VictimAborter aborter) {
    super(node);
    this.aborter = aborter;
  }

  /** Creates the detector. */
  public static SimActor<Command> create(Node node, VictimAborter aborter) {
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
      rounds.close().forEach(aborter::abort);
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
