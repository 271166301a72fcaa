package snsim.api.tracing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
import snsim.node.trace.MessageNote;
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
  private final List<String> classNames;
  private final ChromeTrace trace;
  private final Csv decisions;
  private final Quota messages;
  private final Quota queries;

  TraceRecording(RunPlan plan, Writer json, Writer csv, long mostMessages) throws IOException {
    filter = plan.request().trace();
    classNames = plan.scenario().classNames();
    trace = new ChromeTrace(json, plan.scenario().machine().nodes());
    decisions = new Csv(csv, List.of(HEADER.split(",")));
    messages = new Quota("messages", mostMessages);
    queries = new Quota("queries", mostMessages / 10);
  }

  /** Takes a reading's notes in time order, so that the files do not depend on the run's steps. */
  void take(RunReading reading) throws IOException {
    List<TimedNote> notes = new ArrayList<>();
    for (NodeReading node : reading.nodes()) {
      for (Portable note : node.notes()) {
        if (note instanceof MessageNote message && messages.spentNanos == Time.NEVER) {
          notes.add(new TimedNote(message.sentNanos(), node.node(), note));
        } else if (note instanceof QueryProfile query && isTraced(node.node(), query)) {
          notes.add(new TimedNote(query.endNanos(), node.node(), note));
        } else if (note instanceof PlacementDecision decision && isTraced(decision)) {
          decisions.row(row(decision));
        }
      }
    }
    notes.sort(Comparator.comparingLong(TimedNote::timeNanos));
    for (TimedNote timed : notes) {
      if (timed.note instanceof MessageNote message && messages.take(timed.timeNanos)) {
        trace.message(timed.node, message);
      } else if (timed.note instanceof QueryProfile query && queries.take(timed.timeNanos)) {
        trace.query(timed.node, classNames.get(query.workloadClass()), query);
      }
    }
  }

  /** Ends the trace, and returns what it had no room for. */
  List<String> finish() throws IOException {
    trace.finish();
    List<String> warnings = new ArrayList<>();
    for (Quota quota : List.of(messages, queries)) {
      if (quota.spentNanos != Time.NEVER) {
        warnings.add(
            "the trace is full, and has no %s after %s s; narrow it with --trace-period, --trace-nodes or --trace-sample"
                .formatted(quota.kind, DecimalText.of(Time.seconds(quota.spentNanos), 4)));
      }
    }
    return warnings;
  }

  private boolean isTraced(int coordinator, QueryProfile query) {
    return filter.overlaps(query.startNanos(), query.endNanos())
        && filter.includes(coordinator)
        && filter.samples(coordinator, query.startNanos());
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
