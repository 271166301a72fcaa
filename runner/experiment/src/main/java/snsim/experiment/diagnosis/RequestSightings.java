package snsim.experiment.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.experiment.diagnosis.InFlightRequest.RequestWait;
import snsim.node.inspect.NodeFindings;
import snsim.node.inspect.NodeFindings.HeldRequest;
import snsim.node.inspect.NodeFindings.PresentWait;
import snsim.node.inspect.NodeFindings.QueryPart;
import snsim.node.inspect.NodeFindings.RequestPath;
import snsim.node.inspect.RequestAge;
import snsim.node.meter.Awaited;
import snsim.node.meter.WorkOwner;
import snsim.node.path.Lap;
import snsim.node.path.PathSpan;
import snsim.node.path.PathSpans;
import snsim.node.path.QueryTimeline;

/** What all the nodes know of one request in flight, pieced together. */
final class RequestSightings {
  private static final int MOST_WAITS = 8;
  private static final int MOST_HOLDERS = 5;

  /** Being shut out is worse than a queue, a queue than service, and many parts than few. */
  private static final Comparator<PresentWait> WORST_FIRST =
      Comparator.comparing((PresentWait wait) -> Awaited.SERVERS.contains(wait.resource()))
          .thenComparing(PresentWait::served)
          .thenComparing(wait -> -wait.parts())
          .thenComparing(PresentWait::node)
          .thenComparing(PresentWait::resource)
          .thenComparing(wait -> String.valueOf(wait.lock()));

  private final HeldRequest held;
  private final List<PresentWait> waits;
  private final List<QueryPart> parts;
  private final Optional<QueryTimeline> timeline;
  private final List<PathSpan> path;

  RequestSightings(long request, List<NodeFindings> findings) {
    held =
        about(request, findings, NodeFindings::held, each -> each.age().request())
            .max(Comparator.comparingInt(HeldRequest::attempt))
            .orElseThrow();
    waits =
        about(request, findings, NodeFindings::waits, PresentWait::request)
            .sorted(WORST_FIRST)
            .toList();
    parts = about(request, findings, NodeFindings::queries, QueryPart::request).toList();
    List<Lap> laps = parts.stream().flatMap(part -> part.laps().stream()).toList();
    timeline =
        parts.stream()
            .map(QueryPart::timeline)
            .filter(Objects::nonNull)
            .findFirst()
            .map(each -> each.with(laps));
    path =
        about(request, findings, NodeFindings::paths, RequestPath::request)
            .findFirst()
            .map(RequestPath::spans)
            .orElse(held.path());
  }

  /** Returns the keys of the attempts whose locks it waits for. */
  Stream<Long> holders() {
    return waits.stream()
        .limit(MOST_WAITS)
        .flatMap(wait -> wait.holders().stream().limit(MOST_HOLDERS));
  }

  /** Describes the request, given the names of the holders that are still running. */
  InFlightRequest describe(List<String> classNames, Map<Long, String> holders) {
    RequestAge age = held.age();
    PathSpan open = path.get(path.size() - 1);
    List<RequestWait> shown =
        waits.stream().limit(MOST_WAITS).map(wait -> named(wait, holders)).toList();
    if (shown.isEmpty()) {
      Awaited what = open.resource() == Awaited.DELAY ? Awaited.DELAY : Awaited.MESSAGES;
      shown = List.of(new RequestWait(what, open.node(), true, 1, null, List.of()));
    }
    Stream<Integer> nodes =
        Stream.of(
                Stream.of(held.home()),
                held.nodes().stream(),
                parts.stream().map(QueryPart::node),
                shown.stream().map(RequestWait::node))
            .flatMap(Function.identity());
    return new InFlightRequest(
        WorkOwner.nameOf(age.request()),
        classNames.get(age.workloadClass()),
        age.arrivalNanos(),
        age.nanos(),
        held.home(),
        Math.max(0, held.attempt()),
        timeline.isPresent() ? operatorsAtWork(shown.get(0), timeline.get()) : open.step(),
        nodes.filter(node -> node >= 0).distinct().sorted().toList(),
        shown,
        PathSpans.shortened(withPresentStep(shown.get(0))));
  }

  /** Names the operators at work on the node of the worst wait, or else on any node. */
  private String operatorsAtWork(RequestWait worst, QueryTimeline query) {
    if (query.placedNanos() == query.toNanos()) {
      return worst.resource() == Awaited.ADMISSION ? "admission" : "placement";
    }
    List<QueryPart> there =
        parts.stream()
            .filter(part -> part.node() == worst.node() && !part.atWork().isEmpty())
            .toList();
    Stream<Integer> operators =
        (there.isEmpty() ? parts : there).stream().flatMap(part -> part.atWork().stream());
    String labels =
        operators.distinct().sorted().map(query::label).collect(Collectors.joining(", "));
    return labels.isEmpty() ? "coordination" : labels;
  }

  /** The times within a transaction's step come with its answer. Until then, all go to its wait. */
  private List<PathSpan> withPresentStep(RequestWait worst) {
    List<PathSpan> spans = new ArrayList<>(path);
    PathSpan open = spans.remove(spans.size() - 1);
    if (timeline.isPresent()) {
      spans.addAll(timeline.get().spans());
    } else if (open.resource() == Awaited.MESSAGES || open.resource() == worst.resource()) {
      spans.add(new PathSpan(open.step(), worst.node(), worst.resource(), open.nanos()));
    } else {
      spans.add(open);
    }
    return spans;
  }

  private static RequestWait named(PresentWait wait, Map<Long, String> holders) {
    return new RequestWait(
        wait.resource(),
        wait.resource() == Awaited.ADMISSION ? PathSpan.NO_NODE : wait.node(),
        wait.served(),
        wait.parts(),
        wait.lock(),
        wait.holders().stream()
            .limit(MOST_HOLDERS)
            .map(key -> holders.getOrDefault(key, "an attempt that has just ended"))
            .toList());
  }

  private static <T> Stream<T> about(
      long request,
      List<NodeFindings> findings,
      Function<NodeFindings, List<T>> list,
      ToLongFunction<T> requestOf) {
    return findings.stream()
        .map(list)
        .flatMap(List::stream)
        .filter(each -> requestOf.applyAsLong(each) == request);
  }
}
