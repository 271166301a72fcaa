package snsim.node.trace;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snsim.kernel.Node;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.query.PeerMessage;
import snsim.node.query.QueryProcessor;
import snsim.node.trace.QueryNote.Milestone;
import snsim.workload.plan.QueryPlan;

/** Follows the messages of the queries that a node coordinates, and leaves a note of each step. */
final class CoordinatedQueries {
  /** A running query, with the number of nodes on which each opened pipeline still runs. */
  private record Watched(WorkOwner owner, Int2IntMap running) {}

  private final Node node;
  private final Long2ObjectMap<Watched> byAttempt = new Long2ObjectOpenHashMap<>();

  /** The running attempt of each request. */
  private final Long2LongMap attempts = new Long2LongOpenHashMap();

  CoordinatedQueries(Node node) {
    attempts.defaultReturnValue(-1);
    this.node = node;
  }

  /** Sees a message that the node sends to one of its own actors. */
  void see(Object message) {
    if (message instanceof QueryProcessor.RunQuery run) {
      byAttempt.put(run.id().key(), new Watched(run.owner(), new Int2IntOpenHashMap()));
      attempts.put(run.owner().request(), run.id().key());
      note(Milestone.STARTED, run.owner(), 0, "");
    } else if (message instanceof Cpu.SendMessage send
        && send.payload().message() instanceof PeerMessage.OpenPipeline open) {
      opened(open);
    } else if (message instanceof PeerMessage.PipelineEnded ended) {
      Watched query = byAttempt.get(ended.key());
      if (query != null && query.running.mergeInt(ended.pipeline(), -1, Integer::sum) == 0) {
        note(Milestone.PIPELINE_ENDED, query.owner, ended.pipeline(), "");
      }
    } else if (message instanceof QueryProcessor.CancelQuery cancel) {
      Watched query = byAttempt.remove(cancel.id().key());
      if (query != null) {
        attempts.remove(query.owner.request());
        note(Milestone.ABORTED, query.owner, 0, "");
      }
    }
  }

  /** Forgets a query that has completed. */
  void completed(long request) {
    byAttempt.remove(attempts.remove(request));
  }

  private void opened(PeerMessage.OpenPipeline open) {
    Watched query = byAttempt.get(open.id().key());
    if (query == null || query.running.containsKey(open.pipeline())) {
      return;
    }
    QueryPlan plan = open.placed().plan();
    IntPredicate own = id -> plan.pipelineOf()[id] == open.pipeline();
    query.running.put(open.pipeline(), open.placed().nodesOf(own).length);
    String label =
        IntStream.range(0, plan.operators().size())
            .filter(own)
            .mapToObj(id -> plan.operator(id).label())
            .collect(Collectors.joining(", "));
    note(Milestone.PIPELINE_OPENED, query.owner, open.pipeline(), label);
  }

  private void note(Milestone milestone, WorkOwner owner, int pipeline, String label) {
    node.note(
        new QueryNote(
            milestone, node.now(), owner.request(), owner.workloadClass(), pipeline, label));
  }
}
