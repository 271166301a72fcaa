package snsim.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import snsim.experiment.results.Parameter;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.experiment.totals.RequestTimes;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;

/** Gives each run of a study its traces, and keeps track of what became of their requests. */
final class TraceReplays {
  private final Study study;
  private final RunStore store;
  private final List<ReplayedRun> runs = new ArrayList<>();

  TraceReplays(Study study, RunStore store) {
    this.study = study;
    this.store = store;
  }

  List<RunRequest.InputFile> filesOf(Scenario scenario) {
    return study.traces().replays(scenario).entrySet().stream()
        .map(each -> new RunRequest.InputFile(each.getKey(), each.getValue().rows().bytes()))
        .toList();
  }

  /** Remembers a finished run of the point with the given index, and returns the result. */
  RunResult note(int index, RunRequest request, RunResult result) {
    if (!request.files().isEmpty()) {
      SweepPoint point = study.points().get(index);
      runs.add(
          new ReplayedRun(
              index,
              Parameter.listOf(point.parameters()),
              request.replication(),
              point.scenario().run().warmupNanos(),
              result.telemetry().simulatedNanos(),
              study.traces().replays(point.scenario()),
              timesOf(request, result.requests())));
    }
    return result;
  }

  List<ReplayedRun> runs() {
    return List.copyOf(runs);
  }

  private Supplier<List<RequestTimes>> timesOf(RunRequest request, List<RequestTimes> times) {
    if (!store.has(request)) {
      return () -> times;
    }
    String gone = "a saved run has been removed or damaged; run the command again";
    Supplier<RuntimeException> failure = () -> new UncheckedIOException(gone, new IOException());
    return () -> store.load(request).orElseThrow(failure).requests();
  }
}
