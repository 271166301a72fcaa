package snsim.node.disk;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A disk's queue. Among the requests of the highest priority, the arm sweeps up and down, and turns
 * at the outermost request. Requests for one cylinder are served in order of arrival, so with one
 * cylinder this is first come, first served.
 *
 * <p>A request for the cylinder on which the arm already stands waits until the sweep returns.
 * Otherwise a scan could keep the arm, and starve everyone else.
 */
final class Elevator<T> {
  private record QueuePosition(int priority, long cylinder, long arrival)
      implements Comparable<QueuePosition> {
    @Override
    public int compareTo(QueuePosition other) {
      if (priority != other.priority) {
        return Integer.compare(other.priority, priority);
      }
      return cylinder != other.cylinder
          ? Long.compare(cylinder, other.cylinder)
          : Long.compare(arrival, other.arrival);
    }
  }

  private final TreeMap<QueuePosition, T> requests = new TreeMap<>();
  private long arrivals;
  private long arm;
  private long arrivalsWhenArmCame;
  private boolean rising = true;

  boolean isEmpty() {
    return requests.isEmpty();
  }

  void forEach(Consumer<T> action) {
    requests.values().forEach(action);
  }

  void add(T request, int priority, long cylinder) {
    requests.put(new QueuePosition(priority, cylinder, arrivals++), request);
  }

  /** Gives each waiting request a new cylinder. Its priority and its time of arrival stay. */
  void relocate(ToLongFunction<T> cylinderOf) {
    Map<QueuePosition, T> before = new TreeMap<>(requests);
    requests.clear();
    before.forEach(
        (old, request) ->
            requests.put(
                new QueuePosition(old.priority(), cylinderOf.applyAsLong(request), old.arrival()),
                request));
  }

  /** Moves the arm to a cylinder, and notes the direction of the sweep. */
  void moveTo(long cylinder) {
    if (cylinder != arm) {
      rising = cylinder > arm;
    }
    arm = cylinder;
    arrivalsWhenArmCame = arrivals;
  }

  /** Takes the next request, and moves the arm to it. */
  T removeNext() {
    QueuePosition next = requests.firstKey();
    if (requests.size() > 1) {
      next = choose(next);
    }
    if (next.cylinder() != arm || next.arrival() >= arrivalsWhenArmCame) {
      moveTo(next.cylinder());
    }
    return requests.remove(next);
  }

  private QueuePosition choose(QueuePosition lowest) {
    int priority = lowest.priority();
    QueuePosition here = firstFrom(priority, arm);
    if (here != null && here.cylinder() == arm && here.arrival() < arrivalsWhenArmCame) {
      return here;
    }
    QueuePosition above =
        here != null && here.cylinder() == arm ? firstFrom(priority, arm + 1) : here;
    if (above != null && (rising || lowest.cylinder() >= arm)) {
      return above;
    }
    QueuePosition below = requests.lowerKey(new QueuePosition(priority, arm, -1));
    QueuePosition earliestBelow = below == null ? null : firstFrom(priority, below.cylinder());
    return earliestBelow == null ? lowest : earliestBelow;
  }

  private @Nullable QueuePosition firstFrom(int priority, long cylinder) {
    QueuePosition found = requests.ceilingKey(new QueuePosition(priority, cylinder, -1));
    return found != null && found.priority() == priority ? found : null;
  }
}
