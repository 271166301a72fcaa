package snsim.node.path;

import java.util.ArrayList;
import java.util.List;
import snsim.node.meter.Awaited;

/**
 * A critical path in the form that is cheap to write.
 *
 * @param earlier the spans before those in the array
 * @param packed for each span its tag and then its time, in the first {@code used} elements
 */
public record PackedPath(List<PathSpan> earlier, long[] packed, int used) {
  // A tag has, from the top: the attempt, the operation's number, the stage, the resource, the
  // node.
  private static final int NODE_BITS = 22;
  private static final int STAGE_SHIFT = NODE_BITS + 4;
  private static final int NUMBER_SHIFT = STAGE_SHIFT + 4;
  private static final int ATTEMPT_SHIFT = NUMBER_SHIFT + 20;
  private static final int MOST_NUMBER = (1 << 20) - 1;
  private static final int MOST_ATTEMPT = (1 << 13) - 1;

  /** Returns the spans. */
  public List<PathSpan> spans() {
    List<PathSpan> spans = new ArrayList<>(earlier);
    for (int i = 0; i < used; i += 2) {
      spans.add(span(packed[i], packed[i + 1]));
    }
    return spans;
  }

  static long stepTag(RequestStage stage, int number, int attempt) {
    return ((long) Math.min(attempt, MOST_ATTEMPT) << ATTEMPT_SHIFT)
        | ((long) Math.min(number, MOST_NUMBER) << NUMBER_SHIFT)
        | ((long) stage.ordinal() << STAGE_SHIFT);
  }

  static long placeTag(Awaited what, int node) {
    return ((long) what.ordinal() << NODE_BITS) | node;
  }

  static PathSpan span(long tag, long nanos) {
    RequestStage stage = RequestStage.values()[(int) (tag >> STAGE_SHIFT) & 15];
    return new PathSpan(
        stage.label((int) (tag >> NUMBER_SHIFT) & MOST_NUMBER, (int) (tag >> ATTEMPT_SHIFT)),
        (int) tag & ((1 << NODE_BITS) - 1),
        Awaited.values()[(int) (tag >> NODE_BITS) & 15],
        nanos);
  }
}
