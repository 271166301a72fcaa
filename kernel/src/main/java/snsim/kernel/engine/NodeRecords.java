package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Port;
import snsim.kernel.Portable;

/** What a node keeps only for its readings, apart from the state that every event touches. */
final class NodeRecords {
  private final List<Portable> notes = new ArrayList<>();
  private final long[] timedMessages = new long[Port.LIMIT];
  private final long[] timedNanos = new long[Port.LIMIT];
  private @Nullable Supplier<? extends Portable> gauge;
  private Function<Portable, @Nullable Portable> answers = question -> null;
  private long sent;
  private long held;
  private double addedNanos;
  private long longestNanos;

  void note(Portable note) {
    notes.add(note);
  }

  void observe(Supplier<? extends Portable> newGauge) {
    gauge = newGauge;
  }

  void answerWith(Function<Portable, @Nullable Portable> newAnswers) {
    answers = newAnswers;
  }

  @Nullable Portable ask(Portable question) {
    return answers.apply(question);
  }

  /** Records the wall time of one handler. */
  void timed(int port, long nanos) {
    timedMessages[port]++;
    timedNanos[port] += nanos;
  }

  long timedMessages(int port) {
    return timedMessages[port];
  }

  long timedNanos(int port) {
    return timedNanos[port];
  }

  /** Records a message to another node, and the delay that its fixed window added, if any. */
  void sentInWindow(long delayNanos) {
    sent++;
    held += Long.signum(delayNanos);
    addedNanos += (double) delayNanos;
    longestNanos = Math.max(longestNanos, delayNanos);
  }

  /** Completes a reading, and hands over the notes left since the last one. */
  NodeReading read(int node, long fingerprint, long[] messages, int[] pending) {
    List<Portable> taken = List.copyOf(notes);
    notes.clear();
    Portable value = gauge == null ? null : gauge.get();
    HeldMessages windowed = new HeldMessages(sent, held, addedNanos, longestNanos);
    return new NodeReading(node, fingerprint, messages, pending, value, taken, windowed);
  }
}
