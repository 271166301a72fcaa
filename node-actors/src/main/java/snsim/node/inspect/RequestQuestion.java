package snsim.node.inspect;

import java.util.List;
import snsim.kernel.Portable;

/** What can be asked of the nodes about their requests. */
public sealed interface RequestQuestion extends Portable {
  /** Asks for each class's oldest requests in flight. The answer is {@link OldestRequests}. */
  record ListOldest(int mostOfEachClass) implements RequestQuestion {}

  /**
   * Asks about some requests. The answer is {@link NodeFindings}.
   *
   * @param attempts the keys of attempts whose requests are wanted too
   */
  record DescribeRequests(List<Long> requests, List<Long> attempts) implements RequestQuestion {}

  /** One node's answer to {@link ListOldest}. */
  record OldestRequests(List<RequestAge> requests) implements Portable {}
}
