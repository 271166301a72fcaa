package snsim.node.query.exchange;

import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import org.jspecify.annotations.Nullable;
import snsim.node.query.task.TupleSink;
import snsim.node.query.task.WorkSource;
import snsim.node.query.task.WorkUnit;

/** The receiving end of a stream: a queue of batches, bounded by the credits that it returns. */
public final class Inbox implements WorkSource {
  private static final int NOBODY = -1;

  private final StreamCarrier carrier;
  private final int producer;
  private final long batchTuples;
  private final TupleSink consumer;

  /** For each batch its tuples, and then the node that wants a credit for it. */
  private final LongArrayFIFOQueue batches = new LongArrayFIFOQueue();

  private int openSenders;

  /** Opens the stream from all {@code senders} instances of the producing operator. */
  public Inbox(
      StreamCarrier carrier, int producer, int senders, Batching batching, TupleSink consumer) {
    this.carrier = carrier;
    this.producer = producer;
    this.openSenders = senders;
    this.batchTuples = batching.tuples();
    this.consumer = consumer;
  }

  /** Queues a batch from a node. The inbox's task must then be woken. */
  public void receive(int fromNode, long tuples, boolean last, boolean wantsCredit) {
    if (tuples > 0) {
      batches.enqueue(tuples);
      batches.enqueue(wantsCredit ? fromNode : NOBODY);
    }
    if (last) {
      openSenders--;
    }
  }

  /** Takes one batch, or several part-filled ones that together are no larger than a full one. */
  @Override
  public boolean next(WorkUnit work) {
    if (batches.isEmpty() || !consumer.isReady()) {
      return false;
    }
    long tuples = 0;
    do {
      tuples += batches.dequeueLong();
      int creditor = (int) batches.dequeueLong();
      if (creditor != NOBODY) {
        carrier.credit(producer, creditor);
      }
    } while (!batches.isEmpty() && tuples + batches.firstLong() <= batchTuples);
    work.push(consumer, tuples);
    return true;
  }

  @Override
  public boolean isExhausted() {
    return openSenders == 0 && batches.isEmpty();
  }

  @Override
  public @Nullable WorkSource end() {
    return consumer.close();
  }
}
