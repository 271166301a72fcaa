package snsim.experiment.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.kernel.Portable;
import snsim.kernel.engine.NodeAnswers;
import snsim.node.inspect.NodeFindings;
import snsim.node.inspect.NodeFindings.HeldRequest;
import snsim.node.inspect.NodeFindings.RequestPath;
import snsim.node.inspect.RequestAge;
import snsim.node.inspect.RequestQuestion;
import snsim.node.meter.WorkOwner;
import snsim.node.path.PathSpan;

/**
 * Asks the nodes of a run that stands between two steps about single requests.
 *
 * @param nodes puts a question to all nodes
 * @param classNames by the classes' indexes
 */
public record RequestInquiry(Function<Portable, NodeAnswers> nodes, List<String> classNames) {
  /** Returns the oldest requests in flight, the oldest first. */
  public List<InFlightRequest> oldest(int most) {
    return describe(ages(most).limit(most).toList());
  }

  /** Returns the ages of the oldest requests in flight: so many of each class, or more. */
  Stream<RequestAge> ages(int mostOfEachClass) {
    return nodes
        .apply(new RequestQuestion.ListOldest(mostOfEachClass))
        .as(RequestQuestion.OldestRequests.class)
        .stream()
        .flatMap(answer -> answer.requests().stream())
        .distinct()
        .sorted();
  }

  List<InFlightRequest> describe(List<RequestAge> requests) {
    List<NodeFindings> findings = ask(requests, List.of());
    List<RequestSightings> sightings =
        requests.stream().map(each -> new RequestSightings(each.request(), findings)).toList();
    Map<Long, String> holders = new HashMap<>();
    List<Long> attempts = sightings.stream().flatMap(RequestSightings::holders).distinct().toList();
    for (NodeFindings node : ask(List.of(), attempts)) {
      for (HeldRequest holder : node.held()) {
        RequestAge age = holder.age();
        holders.put(
            holder.attemptKey(),
            classNames.get(age.workloadClass()) + " " + WorkOwner.nameOf(age.request()));
      }
    }
    return sightings.stream().map(each -> each.describe(classNames, holders)).toList();
  }

  /** Returns the critical paths of slow requests that the last reading reported as ended. */
  Map<Long, List<PathSpan>> pathsOf(List<RequestAge> ended) {
    return ask(ended, List.of()).stream()
        .flatMap(node -> node.paths().stream())
        .collect(Collectors.toMap(RequestPath::request, RequestPath::spans));
  }

  private List<NodeFindings> ask(List<RequestAge> requests, List<Long> attempts) {
    if (requests.isEmpty() && attempts.isEmpty()) {
      return List.of();
    }
    List<Long> numbers = requests.stream().map(RequestAge::request).toList();
    return nodes
        .apply(new RequestQuestion.DescribeRequests(numbers, attempts))
        .as(NodeFindings.class);
  }
}
