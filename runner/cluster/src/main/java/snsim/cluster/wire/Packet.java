package snsim.cluster.wire;

/**
 * Everything that snsim gives Artery to send. The fields of these records, and the alphabetical
 * order of their names, must never change: a run uses them to tell a worker of another version why
 * it is refused.
 */
public sealed interface Packet {
  /** Returns the sender's number: a worker's, or 0 for the run. */
  long from();

  /**
   * A worker offers itself, and repeats the offer until it hears from the run.
   *
   * @param replyTo the path of the worker's actor
   * @param jobs how many whole runs it takes at a time
   * @param layout a digest of the layouts of all other messages
   * @param plugins a digest of the plug-in jars; empty without any
   */
  record Hello(
      long from, String replyTo, long pid, int jobs, String version, String layout, String plugins)
      implements Packet {}

  /** The run will not use this worker. */
  record WorkerRefused(long from, String reason) implements Packet {}

  /** The sender is leaving, or no longer needs the receiver. */
  record Farewell(long from, String reason) implements Packet {}

  /**
   * A piece of a message.
   *
   * @param number how many frames the link has carried in this direction before
   * @param received how many frames the sender has received
   * @param last whether this piece ends its message
   */
  record Frame(long from, long number, long received, boolean last, byte[] bytes)
      implements Packet {}

  /**
   * A sign of life, with the counts of frames sent and received. The count reveals a lost frame
   * even if no later frame follows.
   */
  record Pulse(long from, long sent, long received) implements Packet {}
}
