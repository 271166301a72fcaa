package snsim.api.tracing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import snsim.api.files.Csv;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.protocol.PlacementDecision;
import snsim.control.protocol.RequestId;
import snsim.experiment.results.DecimalText;
import snsim.experiment.run.RunPlan;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.RunReading;
import snsim.node.query.profile.QueryProfile;
import snsim.node.trace.AttemptNote;
import snsim.node.trace.MessageNote;
import snsim.node.trace.QueryNote;
import snsim.node.trace.TraceFilter;

/** Turns the notes that the nodes of one run leave into a trace and a table of decisions. */
final class TraceRecording {
  private static final String HEADER =
      "time_s,query,coordinator,class,operator,policy,mean_cpu,chosen_cpu,chosen_disk,"
          + "chosen_free_pages,admission_s,degree,min_pages,max_pages,nodes";

  private record TimedNote(long timeNanos, int node, Portable note) {}

  /** A bound on one kind of event, and the time at which it was reached. */
  private static final class Quota {
    final String kind;
    long left;
    long spentNanos = Time.NEVER;

    Quota(String kind, long events) {
      this.kind = kind;
      left = events;
    }

    boolean take(long timeNanos) {
      if (left == 0) {
        spentNanos = Math.min(spentNanos, timeNanos);
        return false;
      }
      left--;
      return true;
    }
  }

  private final TraceFilter filter;

  private final ChromeTrace trace;
  private final Csv decisions;
  private final Quota messages;
  private final Quota queries;
  private List<String> classNames = List.of();

  /** These have a bound of their own, so that a trace full of completed queries still has them. */
  private final Quota unfinished;

  private final RequestNames requests = new RequestNames();

  /** By request, oldest first. */
  private final Map<Long, UnfinishedQuery> running = new LinkedHashMap<>();

  private long reachedNanos;

  TraceRecording(RunPlan plan, Writer json, Writer csv, long mostMessages) throws IOException {
    filter = plan.request().trace();

    trace = new ChromeTrace(json, plan.scenario().machine().nodes());
    decisions = new Csv(csv, List.of(HEADER.split(",")));
    messages = new Quota("messages", mostMessages);
    queries = new Quota("queries", mostMessages / 10);
    unfinished = new Quota("unfinished queries", mostMessages / 10);
  }

  /** Takes a reading's notes in time order, so that the files do not depend on the run's steps. */
  void take(RunPlan plan, RunReading reading) throws IOException {
    classNames = plan.point().lastScenario().classNames();
    List<TimedNote> notes = new ArrayList<>();
    for (NodeReading node : reading.nodes()) {
      for (Portable note : node.notes()) {
        if (note instanceof MessageNote message && messages.spentNanos == Time.NEVER) {
          notes.add(new TimedNote(message.sentNanos(), node.node(), note));
        } else if (note instanceof AttemptNote attempt && messages.spentNanos == Time.NEVER) {
          requests.add(attempt);
        } else if (note instanceof QueryNote step) {
          notes.add(new TimedNote(step.timeNanos(), node.node(), note));
        } else if (note instanceof QueryProfile query) {
          notes.add(new TimedNote(query.endNanos(), node.node(), note));
        } else if (note instanceof PlacementDecision decision && isTraced(decision)) {
          decisions.row(row(decision));
        }
      }
    }
    notes.sort(Comparator.comparingLong(TimedNote::timeNanos));
    for (TimedNote timed : notes) {
      write(timed);
    }
    reachedNanos = reading.timeNanos();
  }

  private void write(TimedNote timed) throws IOException {
    if (timed.note instanceof MessageNote message && messages.take(timed.timeNanos)) {
      trace.message(timed.node, message, requests.of(message.serves()));
    } else if (timed.note instanceof QueryNote step) {
      follow(timed.node, step);
    } else if (timed.note instanceof QueryProfile query) {
      running.remove(query.request());
      if (isTraced(timed.node, query.startNanos(), query.endNanos())
          && queries.take(timed.timeNanos)) {
        trace.query(timed.node, classNames.get(query.workloadClass()), query);
      }
    }
  }

  private void follow(int coordinator, QueryNote step) throws IOException {
    UnfinishedQuery query =
        step.milestone() == QueryNote.Milestone.STARTED
            ? new UnfinishedQuery(coordinator, step)
            : running.get(step.request());
    if (query == null) {
      return; // It completed at the instant at which it was aborted.
    }
    switch (step.milestone()) {
      case STARTED -> running.put(step.request(), query);
      case PIPELINE_OPENED -> query.open(step);
      case PIPELINE_ENDED -> query.end(step);
      case ABORTED -> {
        running.remove(step.request());
        cutShort(query, "aborted", step.timeNanos(), queries);
      }
    }
  }

  private void cutShort(UnfinishedQuery query, String state, long endNanos, Quota quota)
      throws IOException {
    long startNanos = query.start().timeNanos();
    if (isTraced(query.coordinator(), startNanos, endNanos)
        && quota.take(quota == unfinished ? startNanos : endNanos)) {
      trace.unfinished(classNames.get(query.start().workloadClass()), query, state, endNanos);
    }
  }

  /** Ends the trace with the queries that still run, and returns what it had no room for. */
  List<String> finish() throws IOException {
    for (UnfinishedQuery query : running.values()) {
      cutShort(query, "unfinished", reachedNanos, unfinished);
    }
    trace.finish();
    List<String> warnings = new ArrayList<>();
    for (Quota quota : List.of(messages, queries, unfinished)) {
      if (quota.spentNanos != Time.NEVER) {
        warnings.add(
            "the trace is full, and has no %s after %s s; narrow it with --trace-period, --trace-nodes or --trace-sample"
                .formatted(quota.kind, DecimalText.of(Time.seconds(quota.spentNanos), 4)));
      }
    }
    return warnings;
  }

  private boolean isTraced(int coordinator, long startNanos, long endNanos) {
    return filter.overlaps(startNanos, endNanos)
        && filter.includes(coordinator)
        && filter.samples(coordinator, startNanos);
  }

  private boolean isTraced(PlacementDecision decision) {
    return filter.overlaps(decision.timeNanos(), decision.timeNanos());
  }

  private List<Object> row(PlacementDecision decision) {
    OperatorPlacement placement = decision.placement();
    return List.of(
        Time.seconds(decision.timeNanos()),
        decision.queryId(),
        RequestId.homeOf(decision.queryId()),
        classNames.get(decision.workloadClass()),
        decision.operator(),
        decision.policy(),
        decision.meanCpu(),
        decision.chosen().cpu(),
        decision.chosen().disk(),
        decision.chosen().freePages(),
        Time.seconds(decision.admissionNanos()),
        placement.nodes().length,
        placement.minPages(),
        placement.maxPages(),
        Arrays.stream(placement.nodes())
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" ")));
  }
}
