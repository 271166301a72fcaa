package snsim.node.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.node.meter.Meters;

/**
 * Answers questions about one node's requests. It only looks at what the actors hold anyway, so it
 * costs nothing until it is asked, and changes nothing when it is.
 */
public final class NodeInspector {
  private final Node node;
  private final Meters meters;
  private final SlowestEnded ended = new SlowestEnded();
  private final List<Consumer<Consumer<RequestAge>>> listers = new ArrayList<>();
  private final List<Consumer<Inspection>> describers = new ArrayList<>();

  /** Creates the inspector of a node whose actors have yet to register. */
  public NodeInspector(Node node, Meters meters) {
    this.node = node;
    this.meters = meters;
  }

  /** Returns the keeper of the paths of requests that have ended. */
  public SlowestEnded ended() {
    return ended;
  }

  /** Registers something that holds requests in flight, and passes on the age of each. */
  public void listedBy(Consumer<Consumer<RequestAge>> lister) {
    listers.add(lister);
  }

  /** Registers something that can add to an inspection. */
  public void describedBy(Consumer<Inspection> describer) {
    describers.add(describer);
  }

  /** Answers a {@link RequestQuestion}; with null if the node has nothing to say. */
  public @Nullable Portable answer(Portable question) {
    if (question instanceof RequestQuestion.ListOldest list) {
      return oldest(list.mostOfEachClass());
    }
    RequestQuestion.DescribeRequests describe = (RequestQuestion.DescribeRequests) question;
    Inspection inspection =
        new Inspection(node.id(), Set.copyOf(describe.requests()), Set.copyOf(describe.attempts()));
    meters.waits().show(node.now(), inspection);
    describers.forEach(each -> each.accept(inspection));
    ended.describe(inspection);
    return inspection.findings();
  }

  private @Nullable Portable oldest(int most) {
    SortedMap<Integer, TreeSet<RequestAge>> byClass = new TreeMap<>();
    Consumer<RequestAge> keep =
        age -> {
          TreeSet<RequestAge> kept =
              byClass.computeIfAbsent(age.workloadClass(), each -> new TreeSet<>());
          if (kept.add(age) && kept.size() > most) {
            kept.pollLast();
          }
        };
    listers.forEach(lister -> lister.accept(keep));
    return byClass.isEmpty()
        ? null
        : new RequestQuestion.OldestRequests(
            byClass.values().stream().flatMap(Set::stream).toList());
  }
}
