package snsim.kernel.engine;

/**
 * What a model's {@link snsim.kernel.Model#windowNanos fixed windows} did to messages between
 * nodes. All is 0 for a model that has none.
 *
 * @param sent all messages to other nodes
 * @param held those that were held until the end of a window
 * @param addedNanos the sum of the delays that this added
 * @param longestNanos the longest of those delays
 */
public record HeldMessages(long sent, long held, double addedNanos, long longestNanos) {
  /** No message was sent. */
  public static final HeldMessages NONE = new HeldMessages(0, 0, 0, 0);

  /** Adds the messages of another node or run. */
  public HeldMessages plus(HeldMessages other) {
    return new HeldMessages(
        sent + other.sent,
        held + other.held,
        addedNanos + other.addedNanos,
        Math.max(longestNanos, other.longestNanos));
  }
}
