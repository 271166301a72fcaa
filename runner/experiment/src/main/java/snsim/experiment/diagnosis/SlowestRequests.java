package snsim.experiment.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import snsim.experiment.results.SlowRequest;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.node.inspect.RequestAge;
import snsim.node.inspect.SlowestEnded;
import snsim.node.meter.EndedRequests;
import snsim.node.meter.MeterReading;
import snsim.node.meter.WorkOwner;
import snsim.node.path.PathSpan;

/**
 * Follows a run's readings, and keeps each class's slowest requests with their critical paths. It
 * keeps them apart by the time of their arrival wherever the measured period may yet begin or end.
 */
public final class SlowestRequests {
  private static final int KEPT = SlowestEnded.KEPT;

  private final int replication;

  /** From each cut on, the slowest requests of each class. */
  private final NavigableMap<Long, List<TreeSet<RequestAge>>> byArrival = new TreeMap<>();

  private final Map<Long, List<PathSpan>> paths = new HashMap<>();
  private long endNanos = Time.NEVER;

  /** Follows the replication with a number, from 0. */
  public SlowestRequests(int replication) {
    this.replication = replication;
    cut(0);
  }

  /** Notes that the measured period may begin at the present time. */
  public void cut(long now) {
    byArrival.putIfAbsent(now, new ArrayList<>());
  }

  /** Forgets the requests that arrived before a cut. */
  public void forgetBefore(long cutNanos) {
    byArrival.headMap(cutNanos).values().forEach(classes -> classes.forEach(this::forget));
    byArrival.headMap(cutNanos).clear();
  }

  /** Notes that the measured period ends at the present time. */
  public void end(long now) {
    endNanos = now;
  }

  /**
   * Takes in the requests that a reading reports as ended. Every reading must pass through here.
   */
  public void collect(MachineMeters meters, RequestInquiry inquiry) {
    Set<RequestAge> entered = new TreeSet<>();
    for (MeterReading node : meters.nodes()) {
      EndedRequests ended = node.ended();
      for (int i = 0; i < ended.size(); i++) {
        if (ended.completed()[i] && ended.arrivalNanos()[i] < endNanos) {
          offer(ended, i, entered);
        }
      }
    }
    paths.putAll(inquiry.pathsOf(List.copyOf(entered)));
  }

  /**
   * Returns the slowest requests that arrived in the measured period, once the run has ended. A
   * request that is still in flight counts with its age, even if it arrived before the period.
   */
  public List<SlowRequest> since(long fromNanos, RequestInquiry inquiry) {
    List<SlowRequest> all = new ArrayList<>();
    byArrival.tailMap(fromNanos).values().stream()
        .flatMap(List::stream)
        .flatMap(Set::stream)
        .sorted()
        .forEach(age -> all.add(finished(age, inquiry.classNames())));
    List<RequestAge> oldest =
        inquiry
            .ages(KEPT)
            .filter(age -> age.arrivalNanos() < endNanos)
            .collect(
                Collectors.groupingBy(RequestAge::workloadClass, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(own -> own.stream().limit(KEPT))
            .toList();
    inquiry.describe(oldest).forEach(request -> all.add(unfinished(request)));
    return SlowRequest.slowest(all);
  }

  private void offer(EndedRequests ended, int i, Set<RequestAge> entered) {
    Map.Entry<Long, List<TreeSet<RequestAge>>> cut = byArrival.floorEntry(ended.arrivalNanos()[i]);
    if (cut == null) {
      return;
    }
    int workloadClass = ended.workloadClass()[i];
    while (cut.getValue().size() <= workloadClass) {
      cut.getValue().add(new TreeSet<>());
    }
    TreeSet<RequestAge> slowest = cut.getValue().get(workloadClass);
    long nanos = ended.responseNanos()[i];
    if (slowest.size() < KEPT || nanos >= slowest.last().nanos()) {
      RequestAge age =
          new RequestAge(ended.request()[i], workloadClass, ended.arrivalNanos()[i], nanos);
      slowest.add(age);
      entered.add(age);
      if (slowest.size() > KEPT) {
        RequestAge dropped = slowest.last();
        slowest.remove(dropped);
        entered.remove(dropped);
        paths.remove(dropped.request());
      }
    }
  }

  private void forget(Set<RequestAge> requests) {
    requests.forEach(age -> paths.remove(age.request()));
  }

  private SlowRequest finished(RequestAge age, List<String> classNames) {
    return new SlowRequest(
        classNames.get(age.workloadClass()),
        WorkOwner.nameOf(age.request()),
        replication,
        age.arrivalNanos(),
        age.nanos(),
        "",
        requireNonNull(paths.get(age.request())));
  }

  private SlowRequest unfinished(InFlightRequest request) {
    return new SlowRequest(
        request.className(),
        request.name(),
        replication,
        request.arrivalNanos(),
        request.ageNanos(),
        request.waits().get(0).words(),
        request.path());
  }
}
