package snsim.node.inspect;

import java.util.ArrayList;
import java.util.List;
import snsim.node.inspect.NodeFindings.RequestPath;
import snsim.node.meter.WorkOwner;
import snsim.node.path.PathSource;
import snsim.node.path.PathSpan;
import snsim.node.path.PathSpans;

/**
 * Keeps the paths of the requests that ended at a node between two readings and may be among the
 * run's slowest. Whoever takes a reading can then ask for them, until the next one.
 *
 * <p>The node does not know which arrivals are measured, but a measured period begins at a reading.
 * So it keeps the slowest few that arrived since the last reading, and all that arrived before it.
 */
public final class SlowestEnded {
  /** How many of each class's slowest requests the results have. */
  public static final int KEPT = 3;

  private record EndedPath(RequestAge age, PathSource path) {}

  private final List<List<EndedPath>> recentByClass = new ArrayList<>();
  private List<EndedPath> older = new ArrayList<>();
  private List<EndedPath> read = List.of();
  private long readAt;

  /** Takes a request that has completed. */
  public void add(WorkOwner owner, long arrivalNanos, long nanos, PathSource path) {
    while (recentByClass.size() <= owner.workloadClass()) {
      recentByClass.add(new ArrayList<>());
    }
    List<EndedPath> slowest = recentByClass.get(owner.workloadClass());
    boolean recent = arrivalNanos >= readAt;
    if (recent && slowest.size() == KEPT && nanos < slowest.get(KEPT - 1).age().nanos()) {
      return;
    }
    RequestAge age = new RequestAge(owner.request(), owner.workloadClass(), arrivalNanos, nanos);
    if (!recent) {
      older.add(new EndedPath(age, path));
      return;
    }
    int place = slowest.size();
    while (place > 0 && age.compareTo(slowest.get(place - 1).age()) < 0) {
      place--;
    }
    slowest.add(place, new EndedPath(age, path));
    if (slowest.size() > KEPT) {
      slowest.remove(KEPT);
    }
  }

  /** Begins anew, at a reading. */
  public void read(long now) {
    read = older;
    older = new ArrayList<>();
    recentByClass.forEach(read::addAll);
    recentByClass.forEach(List::clear);
    readAt = now;
  }

  void describe(Inspection inspection) {
    for (EndedPath each : read) {
      RequestAge age = each.age();
      if (inspection.wants(age.request())) {
        List<PathSpan> spans = each.path().spansUntil(age.arrivalNanos() + age.nanos());
        inspection.add(new RequestPath(age.request(), PathSpans.shortened(spans)));
      }
    }
  }
}
