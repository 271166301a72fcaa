package snsim.node.query.exchange;

import snsim.kernel.AddressedMessage;

/** Makes and sends the messages of one query's streams on one node. */
public interface StreamCarrier {
  /** Makes the message that brings a batch of a stream to its {@link Inbox}. */
  AddressedMessage<?> batch(int producer, long tuples, boolean last, boolean wantsCredit);

  /** Tells a stream's {@link Outbox} on a node that this node has taken one of its batches. */
  void credit(int producer, int toNode);
}
