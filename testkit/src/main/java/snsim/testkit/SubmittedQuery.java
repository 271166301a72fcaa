package snsim.testkit;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.OperatorPlacement;
import snsim.policy.MemoryPolicy;

/** A query that a {@link ControlKit} has asked the control actor to place. */
public final class SubmittedQuery {
  private final Runnable finisher;
  private AgentCommand.@Nullable QueryPlacement placement;

  SubmittedQuery(Runnable finisher) {
    this.finisher = finisher;
  }

  void placed(AgentCommand.QueryPlacement answer) {
    placement = answer;
  }

  /**
   * Returns whether the query has been placed. Until then, asking for its nodes or memory fails.
   */
  public boolean isPlaced() {
    return placement != null;
  }

  /** Returns the processors of its first or only join, in the order of their numbers. */
  public List<Integer> nodes() {
    return nodes(0);
  }

  /**
   * Returns the processors of one of its placed operators, which are counted from the leaves up.
   */
  public List<Integer> nodes(int operator) {
    return Arrays.stream(answer().operators().get(operator).nodes()).boxed().toList();
  }

  /** Returns the memory of its first or only join on each processor. */
  public MemoryPolicy.Allocation allocation() {
    return allocation(0);
  }

  /** Returns the memory of one of its placed operators on each processor. */
  public MemoryPolicy.Allocation allocation(int operator) {
    OperatorPlacement placed = answer().operators().get(operator);
    return new MemoryPolicy.Allocation(placed.minPages(), placed.maxPages());
  }

  /** Returns how long the admission policy held the query back. */
  public Duration held() {
    return Duration.ofNanos(answer().admissionNanos());
  }

  /** Tells the control actor that the query has ended. One that is not yet placed is cancelled. */
  public void finish() {
    finisher.run();
  }

  private AgentCommand.QueryPlacement answer() {
    if (placement == null) {
      throw new AssertionError(
          "the query has not been placed: the admission policy still holds it");
    }
    return placement;
  }
}
