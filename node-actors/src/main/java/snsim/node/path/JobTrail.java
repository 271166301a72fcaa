package snsim.node.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.node.meter.Awaited;

/**
 * When and where a job's steps were served. It travels with the job, and only the node that has the
 * job writes to it.
 *
 * @param marks the job's arrival and admission, and then each step's start, end and place
 */
public record JobTrail(long[] marks) implements PathSource {
  private static final int ARRIVAL = 0;
  private static final int ADMISSION = 1;
  private static final int HOME = 2;
  private static final int FIRST_STEP = 3;
  private static final int START = 0;
  private static final int END = 1;
  private static final int PLACE = 2;
  private static final int WIDTH = 3;

  /** Starts the trail of a job that has got its slot. */
  public static JobTrail of(int steps, int home, long arrivalNanos, long now) {
    long[] marks = new long[FIRST_STEP + WIDTH * steps];
    Arrays.fill(marks, -1);
    marks[ARRIVAL] = arrivalNanos;
    marks[ADMISSION] = now;
    marks[HOME] = home;
    return new JobTrail(marks);
  }

  /** Notes that a step has come to its resource. */
  public void begin(int step, Awaited what, int node, long now) {
    marks[FIRST_STEP + WIDTH * step + START] = now;
    marks[FIRST_STEP + WIDTH * step + PLACE] = PackedPath.placeTag(what, node);
  }

  /** Names the node whose share of a split step was the last. */
  public void endedOn(int step, Awaited what, int node) {
    marks[FIRST_STEP + WIDTH * step + PLACE] = PackedPath.placeTag(what, node);
  }

  /** Notes that a step has ended, unless that is known already. */
  public void end(int step, long now) {
    if (marks[FIRST_STEP + WIDTH * step + END] < 0) {
      marks[FIRST_STEP + WIDTH * step + END] = now;
    }
  }

  @Override
  public List<PathSpan> spansUntil(long timeNanos) {
    List<PathSpan> spans = new ArrayList<>();
    int node = (int) marks[HOME];
    long time = marks[ADMISSION];
    spans.add(
        new PathSpan(
            RequestStage.INPUT_QUEUE.label(0, 0), node, Awaited.SLOTS, time - marks[ARRIVAL]));
    for (int i = FIRST_STEP; i < marks.length; i += WIDTH) {
      String step = "step " + ((i - FIRST_STEP) / WIDTH + 1);
      long start = marks[i + START] < 0 ? timeNanos : marks[i + START];
      spans.add(new PathSpan(step, node, Awaited.NETWORK, start - time));
      if (marks[i + START] < 0) {
        return spans;
      }
      PathSpan place = PackedPath.span(marks[i + PLACE], 0);
      node = place.node();
      time = marks[i + END] < 0 ? timeNanos : marks[i + END];
      spans.add(new PathSpan(step, node, place.resource(), time - start));
      if (marks[i + END] < 0) {
        return spans;
      }
    }
    if (time < timeNanos) {
      spans.add(new PathSpan("return", node, Awaited.NETWORK, timeNanos - time));
    }
    return spans;
  }

  @Override
  public String toString() {
    return Arrays.toString(marks);
  }
}
