package snsim.kernel.engine;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.kernel.Portable;

/** What some nodes have answered to one question, by node. A node with nothing to say is absent. */
public record NodeAnswers(SortedMap<Integer, Portable> byNode) implements Portable {
  /** Joins the answers of several partitions. */
  public static NodeAnswers of(List<NodeAnswers> parts) {
    SortedMap<Integer, Portable> all = new TreeMap<>();
    parts.forEach(part -> all.putAll(part.byNode));
    return new NodeAnswers(all);
  }

  /** Returns the answers in node order. They must all be of the given type. */
  public <A> List<A> as(Class<A> type) {
    return byNode.values().stream().map(type::cast).toList();
  }
}
