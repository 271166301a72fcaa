package snsim.node.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import snsim.node.meter.Awaited;
import snsim.workload.plan.QueryPlan;

/**
 * How a query ran, and the critical path through that.
 *
 * <p>The operators of a pipeline run at once, each as fast as the slowest lets it. So at any time
 * the path follows the part that waits least for the others. Within a stretch on one part, the
 * resources alternate page by page, and the path gives the total of each.
 *
 * @param placedNanos when the coordinator knew the operators' nodes
 * @param admissionNanos the part of the time before that which the admission policy took
 */
public record QueryTimeline(
    QueryPlan plan,
    int home,
    long fromNanos,
    long placedNanos,
    long toNanos,
    long admissionNanos,
    List<Lap> laps) {
  /** Parts whose duties differ by less than this are equally critical. */
  private static final double ALIKE = 0.1;

  /** A lap that is shorter than this share of another does not take the path from it. */
  private static final double BRIEF = 0.02;

  /** Returns this with the laps of parts that have not ended. */
  public QueryTimeline with(List<Lap> more) {
    List<Lap> all = Stream.concat(laps.stream(), more.stream()).toList();
    return new QueryTimeline(plan, home, fromNanos, placedNanos, toNanos, admissionNanos, all);
  }

  /** Returns an operator's name, numbered as in the report's plans. */
  public String label(int operator) {
    return operator == Lap.START_UP
        ? "start-up"
        : (operator + 1) + ". " + plan.operator(operator).label();
  }

  /** Returns the critical path, which is found from its end backwards. */
  public List<PathSpan> spans() {
    List<PathSpan> backwards = new ArrayList<>();
    long time = toNanos;
    while (time > placedNanos) {
      Optional<Lap> critical = criticalBefore(time);
      long start =
          Math.max(
              placedNanos, critical.isPresent() ? startOf(critical.get(), time) : idleSince(time));
      if (critical.isPresent()) {
        divide(critical.get(), time - start, backwards);
      } else {
        backwards.add(
            new PathSpan("coordination", senderAt(start), Awaited.MESSAGES, time - start));
      }
      time = start;
    }
    long placing = placedNanos - fromNanos - admissionNanos;
    backwards.add(new PathSpan("placement", home, Awaited.MESSAGES, placing));
    backwards.add(new PathSpan("admission", PathSpan.NO_NODE, Awaited.ADMISSION, admissionNanos));
    Collections.reverse(backwards);
    return backwards;
  }

  private Optional<Lap> criticalBefore(long time) {
    List<Lap> atWork =
        laps.stream().filter(lap -> lap.fromNanos() < time && time <= lap.toNanos()).toList();
    double most = atWork.stream().mapToDouble(Lap::duty).max().orElse(0);
    return atWork.stream()
        .filter(lap -> lap.duty() >= most - ALIKE)
        .max(Comparator.comparingDouble(lap -> lap.duty() * (double) (time - lap.fromNanos())));
  }

  /** Returns when the path came to a lap: at its start, or when a more critical one ended. */
  private long startOf(Lap lap, long time) {
    double least = BRIEF * (double) (time - lap.fromNanos());
    return laps.stream()
        .filter(other -> other.toNanos() < time && (double) other.length() >= least)
        .filter(other -> other.duty() > lap.duty() + ALIKE)
        .mapToLong(Lap::toNanos)
        .reduce(lap.fromNanos(), Math::max);
  }

  private long idleSince(long time) {
    return laps.stream().mapToLong(Lap::toNanos).filter(end -> end < time).max().orElse(0);
  }

  private int senderAt(long time) {
    return laps.stream()
        .filter(lap -> lap.toNanos() == time)
        .mapToInt(Lap::node)
        .findFirst()
        .orElse(home);
  }

  /** Divides a stretch of a lap as the whole lap was divided. */
  private void divide(Lap lap, long nanos, List<PathSpan> backwards) {
    String step = label(lap.operator());
    long whole = Math.max(lap.length(), lap.ownNanos());
    List<PathSpan> spans = new ArrayList<>();
    long before = 0;
    long given = 0;
    for (int resource = 0; resource < lap.nanos().length; resource++) {
      before += lap.nanos()[resource];
      long until =
          before == whole
              ? nanos
              : Math.min(nanos, Math.round((double) before / (double) whole * (double) nanos));
      spans.add(0, new PathSpan(step, lap.node(), Awaited.values()[resource], until - given));
      given = until;
    }
    backwards.add(new PathSpan(step, lap.node(), Awaited.OTHER_OPERATORS, nanos - given));
    backwards.addAll(spans);
  }
}
