package snsim.node.path;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.node.meter.Awaited;
import snsim.node.meter.Stopwatch;

/**
 * The critical path of a transaction or a query, as its coordinator writes it. One span is always
 * open, and the next one closes it.
 */
public final class PathLog implements PathSource {
  /** Beyond so many elements, the spans so far are summed up, which bounds a request's memory. */
  private static final int MOST_PACKED = 512;

  private final int home;
  private List<PathSpan> earlier = List.of();
  private long[] packed;
  private int used;
  private int attempt;
  private long step;
  private long place;
  private long since;

  /** A query's execution, which takes the place of the span at {@link #executionAt}. */
  private @Nullable QueryTimeline execution;

  private int executionAt;

  /** Starts at a request's arrival, with room for about so many spans. */
  public PathLog(int home, long arrivalNanos, int spans) {
    this.home = home;
    packed = new long[Math.min(MOST_PACKED, 2 * spans)];
    since = arrivalNanos;
    step = PackedPath.stepTag(RequestStage.ROUTING, 0, 0);
    place = PackedPath.placeTag(Awaited.NETWORK, home);
  }

  /** Counts an attempt, the first one too. */
  public void beginAttempt() {
    attempt++;
  }

  /** Returns the number of the present attempt, from 1. */
  public int attempt() {
    return attempt;
  }

  /** Opens a span on the coordinator's node. */
  public void enter(RequestStage stage, Awaited what, long now) {
    enter(stage, 0, what, home, now);
  }

  /** Opens a span of the operation with a number, from 1, or of another stage with 0. */
  public void enter(RequestStage stage, int number, Awaited what, int node, long now) {
    add(place, now - since, now);
    step = PackedPath.stepTag(stage, number, attempt);
    place = PackedPath.placeTag(what, node);
  }

  /** Says what the open span has turned out to be. */
  public void blame(Awaited what, int node) {
    place = PackedPath.placeTag(what, node);
  }

  /**
   * Closes the open span with the answer that was waited for.
   *
   * @param watch null if the participant had nothing to do but answer
   * @param linkNanos the answer's time on this node's inbound link
   */
  public void answered(int node, @Nullable Stopwatch watch, long linkNanos, long now) {
    if (watch == null) {
      add(Awaited.MESSAGES, node, now - since, now);
      return;
    }
    boolean remote = watch.isTravelling();
    if (remote) {
      add(Awaited.CPU, home, watch.senderCpuNanos(), now);
      add(Awaited.NETWORK, home, watch.senderWireNanos(), now);
      add(Awaited.NETWORK, node, watch.nanos(Awaited.NETWORK), now);
    } else {
      watch.stop(now);
    }
    add(Awaited.CPU, node, watch.nanos(Awaited.CPU), now);
    add(Awaited.LOCKS, node, watch.nanos(Awaited.LOCKS), now);
    add(Awaited.MEMORY, node, watch.nanos(Awaited.MEMORY), now);
    add(Awaited.DISK, node, watch.nanos(Awaited.DISK), now);
    add(Awaited.LOG, node, watch.nanos(Awaited.LOG), now);
    if (remote) {
      add(Awaited.NETWORK, node, watch.wireNanos(), now);
      add(Awaited.NETWORK, home, linkNanos, now);
    }
    add(Awaited.CPU, home, now - since, now);
  }

  /** Closes the open span, in which a query ran to its end. */
  public void executed(QueryTimeline timeline, long now) {
    executionAt = earlier.size() + used / 2;
    execution = timeline;
    since = now;
  }

  /** Returns a transaction's path for a message. Nothing may be added after this. */
  public PackedPath close(long now) {
    add(place, now - since, now);
    return pack();
  }

  /** Returns the closed spans, and last the open one, even if it is still empty. */
  @Override
  public List<PathSpan> spansUntil(long timeNanos) {
    List<PathSpan> spans = pack().spans();
    if (execution != null) {
      spans.addAll(executionAt, execution.spans());
    }
    spans.add(PackedPath.span(step | place, timeNanos - since));
    return spans;
  }

  private PackedPath pack() {
    return new PackedPath(earlier, packed, used);
  }

  private void add(Awaited what, int node, long nanos, long now) {
    add(PackedPath.placeTag(what, node), nanos, now);
  }

  /**
   * A shift of speed can move a message after its times were noted, so none may pass the present.
   */
  private void add(long where, long nanos, long now) {
    long length = Math.min(nanos, now - since);
    if (length <= 0) {
      return;
    }
    if (used >= MOST_PACKED && execution == null) {
      earlier = PathSpans.shortened(pack().spans());
      used = 0;
    } else if (used == packed.length) {
      packed = Arrays.copyOf(packed, 2 * used);
    }
    packed[used++] = step | where;
    packed[used++] = length;
    since += length;
  }
}
