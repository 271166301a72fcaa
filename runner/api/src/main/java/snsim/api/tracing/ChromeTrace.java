package snsim.api.tracing;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Json;
import snsim.node.meter.WorkOwner;
import snsim.node.query.profile.OperatorProfile;
import snsim.node.query.profile.QueryProfile;
import snsim.node.trace.MessageNote;

/** Writes events in the Chrome trace format. A node is a process, and an actor is a thread. */
final class ChromeTrace {
  private static final int DIGITS_BELOW_A_MICROSECOND = 3;

  /** The thread on which a node's messages to other nodes start. No actor has this port. */
  private static final int OUTGOING = 99;

  private static final String NO_REQUEST = "system";

  private record Track(int node, int port) {}

  private final Writer out;
  private final int controlNode;
  private final Set<Integer> namedNodes = new HashSet<>();
  private final Set<Track> namedThreads = new HashSet<>();
  private final MarkTimes marks = new MarkTimes();
  private String separator = "";
  private long ids;

  ChromeTrace(Writer out, int controlNode) throws IOException {
    this.out = out;
    this.controlNode = controlNode;
    out.write("{\"displayTimeUnit\":\"ms\",\"traceEvents\":[\n");
  }

  /**
   * Adds a message at its receiver. A message from another node gets an arrow from its sender.
   * Messages must come in the order of their sending.
   *
   * @param request null for the system's own messages
   */
  void message(int fromNode, MessageNote note, @Nullable String request) throws IOException {
    marks.forgetBefore(note.sentNanos());
    Json serves = new Json().put("request", request == null ? NO_REQUEST : request);
    Json delivered = new Json().put("from_node", fromNode).put("sent_us", us(note.sentNanos()));
    Json delivery =
        onThread(note.type(), note.toNode(), note.port(), note.actor(), note.dueNanos())
            .put("args", delivered.putAll(serves));
    if (fromNode != note.toNode()) {
      String id = nextId();
      write(
          onThread(note.type(), fromNode, OUTGOING, "outgoing", note.sentNanos())
              .put("bind_id", id)
              .put("flow_out", true)
              .put("args", new Json().put("to_node", note.toNode()).putAll(serves)));
      delivery.put("bind_id", id).put("flow_in", true);
    }
    write(delivery);
  }

  /**
   * Adds a query that did not complete, and its pipelines, as spans that last until the given time.
   *
   * @param state why it ends there
   */
  void unfinished(String className, UnfinishedQuery query, String state, long endNanos)
      throws IOException {
    Json own = newQuery(query.start().request());
    int node = query.coordinator();
    String suffix = " (" + state + ")";
    Json cut = new Json().putAll(own).put("state", state);
    span(node, className + suffix, query.start().timeNanos(), endNanos, cut);
    for (UnfinishedQuery.PipelineSpan pipeline : query.pipelines()) {
      boolean ended = pipeline.endNanos() <= endNanos;
      String label = className + ": " + pipeline.label() + (ended ? "" : suffix);
      long end = Math.min(pipeline.endNanos(), endNanos);
      span(node, label, pipeline.startNanos(), end, ended ? own : cut);
    }
  }

  /** Adds a completed query and its operators as spans at its coordinator. */
  void query(int coordinator, String className, QueryProfile query) throws IOException {
    Json own = newQuery(query.request());
    span(coordinator, className, query.startNanos(), query.endNanos(), own);
    for (OperatorProfile operator : query.operators()) {
      Json figures =
          new Json()
              .putAll(own)
              .put("degree", operator.degree())
              .put("tuples", operator.tuples())
              .put("temp_io_pages", operator.tempPages())
              .put("sent_bytes", operator.sentBytes());
      String label = className + ": " + operator.label();
      span(coordinator, label, operator.startNanos(), operator.endNanos(), figures);
    }
  }

  void finish() throws IOException {
    out.write("\n]}\n");
  }

  private Json newQuery(long request) {
    return new Json().put("query", nextId()).put("request", WorkOwner.nameOf(request));
  }

  private void span(int node, String name, long startNanos, long endNanos, Json arguments)
      throws IOException {
    Json id = new Json().put("local", nextId());
    write(event(name, "query", "b", node, startNanos).put("id2", id).put("args", arguments));
    write(event(name, "query", "e", node, endNanos).put("id2", id));
  }

  private Json onThread(String name, int node, int port, String actor, long nanos)
      throws IOException {
    if (namedThreads.add(new Track(node, port))) {
      write(metadata("thread_name", node, actor).put("tid", threadId(node, port)));
    }
    int thread = threadId(node, port);
    Json mark = event(name, "message", "X", node, marks.take(thread, nanos));
    return mark.put("tid", thread).put("dur", 0);
  }

  private Json event(String name, String category, String phase, int node, long nanos)
      throws IOException {
    if (namedNodes.add(node)) {
      write(metadata("process_name", node, node == controlNode ? "control node" : "node " + node));
    }
    return new Json()
        .put("name", name)
        .put("cat", category)
        .put("ph", phase)
        .put("ts", us(nanos))
        .put("pid", processId(node))
        .put("tid", threadId(node, 0));
  }

  private static Json metadata(String kind, int node, String name) {
    return new Json()
        .put("name", kind)
        .put("ph", "M")
        .put("pid", processId(node))
        .put("args", new Json().put("name", name));
  }

  /** Viewers keep process 0 for the idle task, and expect thread ids to be unique. */
  private static int processId(int node) {
    return node + 1;
  }

  private static int threadId(int node, int port) {
    return 100_000 + (OUTGOING + 1) * node + port;
  }

  private static BigDecimal us(long nanos) {
    return BigDecimal.valueOf(nanos, DIGITS_BELOW_A_MICROSECOND);
  }

  private String nextId() {
    return "0x" + Long.toHexString(++ids);
  }

  private void write(Json event) throws IOException {
    out.write(separator);
    out.write(event.toString());
    separator = ",\n";
  }
}
