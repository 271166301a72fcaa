package snsim.node.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.node.inspect.NodeFindings.HeldRequest;
import snsim.node.inspect.NodeFindings.PresentWait;
import snsim.node.inspect.NodeFindings.QueryPart;
import snsim.node.inspect.NodeFindings.RequestPath;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;
import snsim.node.meter.WaitViewer;

/** Gathers one node's answer about some requests from its actors. */
public final class Inspection implements WaitViewer {
  private final int node;
  private final Set<Long> requests;
  private final Set<Long> attempts;
  private final List<HeldRequest> held = new ArrayList<>();
  private final Map<PresentWait, Integer> waits = new LinkedHashMap<>();
  private final List<QueryPart> queries = new ArrayList<>();
  private final List<RequestPath> paths = new ArrayList<>();
  private final List<Object> replies = new ArrayList<>();

  Inspection(int node, Set<Long> requests, Set<Long> attempts) {
    this.node = node;
    this.requests = requests;
    this.attempts = attempts;
  }

  @Override
  public boolean wants(long request) {
    return requests.contains(request);
  }

  /** Whether an attempt's request is asked about. */
  public boolean wantsAttempt(long key) {
    return attempts.contains(key);
  }

  @Override
  public void waits(long request, Awaited what, boolean served) {
    if (wants(request)) {
      waits.merge(
          new PresentWait(request, what, node, served, 1, null, List.of()), 1, Integer::sum);
    }
  }

  @Override
  public void waitsForLock(long request, LockedItem item, List<Long> holders) {
    waits.merge(
        new PresentWait(request, Awaited.LOCKS, node, false, 1, item, holders), 1, Integer::sum);
  }

  @Override
  public void holdsReply(Object message) {
    replies.add(message);
  }

  /** Returns the replies that the node's queues hold. */
  public List<Object> replies() {
    return replies;
  }

  /** Adds a request that the node coordinates. */
  public void add(HeldRequest request) {
    held.add(request);
  }

  /** Adds the node's part in a query. */
  public void add(QueryPart part) {
    queries.add(part);
  }

  /** Adds a whole critical path. */
  public void add(RequestPath path) {
    paths.add(path);
  }

  @Nullable NodeFindings findings() {
    List<PresentWait> counted = new ArrayList<>();
    waits.forEach(
        (wait, parts) ->
            counted.add(
                new PresentWait(
                    wait.request(),
                    wait.resource(),
                    node,
                    wait.served(),
                    parts,
                    wait.lock(),
                    wait.holders())));
    boolean nothing = Stream.of(held, counted, queries, paths).allMatch(List::isEmpty);
    return nothing ? null : new NodeFindings(held, counted, queries, paths);
  }
}
