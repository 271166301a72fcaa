package snsim.node.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snsim.node.meter.Awaited;

/** Keeps a critical path short. Nothing here changes its total time. */
public final class PathSpans {
  /** A path with more spans than this has its short ones summed up. */
  private static final int MOST_SPANS = 48;

  private static final int LONG_SPANS = 8;

  private PathSpans() {}

  /** Returns the time of a path. */
  public static long nanos(List<PathSpan> spans) {
    return spans.stream().mapToLong(PathSpan::nanos).sum();
  }

  /**
   * Leaves out empty spans and joins like neighbours. Of a long path it keeps the longest spans,
   * and sums up the others between them by resource.
   */
  public static List<PathSpan> shortened(List<PathSpan> spans) {
    List<PathSpan> joined = joined(spans);
    if (joined.size() <= MOST_SPANS) {
      return joined;
    }
    Set<Integer> longest =
        IntStream.range(0, joined.size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> -joined.get(index).nanos()))
            .limit(LONG_SPANS)
            .collect(Collectors.toSet());
    List<PathSpan> kept = new ArrayList<>();
    Map<Awaited, PathSpan> between = new EnumMap<>(Awaited.class);
    for (int index = 0; index < joined.size(); index++) {
      PathSpan span = joined.get(index);
      if (longest.contains(index)) {
        kept.addAll(between.values());
        between.clear();
        kept.add(span);
      } else {
        between.merge(span.resource(), span, PathSpans::sum);
      }
    }
    kept.addAll(between.values());
    return kept;
  }

  private static List<PathSpan> joined(List<PathSpan> spans) {
    List<PathSpan> joined = new ArrayList<>();
    for (PathSpan span : spans) {
      int last = joined.size() - 1;
      if (last >= 0 && isAlike(joined.get(last), span)) {
        joined.set(last, sum(joined.get(last), span));
      } else if (span.nanos() > 0) {
        joined.add(span);
      }
    }
    return joined;
  }

  private static boolean isAlike(PathSpan one, PathSpan other) {
    return one.step().equals(other.step())
        && one.node() == other.node()
        && one.resource() == other.resource();
  }

  private static PathSpan sum(PathSpan one, PathSpan other) {
    return new PathSpan(
        one.step().equals(other.step()) ? one.step() : "several steps",
        one.node() == other.node() ? one.node() : PathSpan.NO_NODE,
        one.resource(),
        one.nanos() + other.nanos());
  }
}
