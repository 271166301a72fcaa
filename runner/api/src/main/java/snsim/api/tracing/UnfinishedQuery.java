package snsim.api.tracing;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.kernel.Time;
import snsim.node.trace.QueryNote;

/** A query that has not completed, with the pipelines that it has opened so far. */
record UnfinishedQuery(int coordinator, QueryNote start, SortedMap<Integer, PipelineSpan> opened) {
  /**
   * The time for which a pipeline ran.
   *
   * @param endNanos {@link Time#NEVER} while it runs
   */
  record PipelineSpan(String label, long startNanos, long endNanos) {}

  UnfinishedQuery(int coordinator, QueryNote start) {
    this(coordinator, start, new TreeMap<>());
  }

  void open(QueryNote note) {
    opened.put(note.pipeline(), new PipelineSpan(note.label(), note.timeNanos(), Time.NEVER));
  }

  void end(QueryNote note) {
    opened.computeIfPresent(
        note.pipeline(),
        (pipeline, span) -> new PipelineSpan(span.label, span.startNanos, note.timeNanos()));
  }

  Collection<PipelineSpan> pipelines() {
    return opened.values();
  }
}
