package snsim.api.tracing;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.api.files.AtomicFile;
import snsim.control.registry.Policies;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.experiment.run.RunWatcher;
import snsim.node.trace.TraceFilter;

/**
 * Writes the trace of one run as it goes. The files are completed even if the run fails, which is
 * when they are needed most. A trace that cannot be written does not cost the run its results.
 */
public final class Tracer implements RunWatcher, AutoCloseable {
  /** The file of queries and messages. */
  public static final String TRACE = "trace.json";

  /** The file of the control node's decisions. */
  public static final String DECISIONS = "decisions.csv";

  /** About 60 MB, which a browser still opens at once. */
  private static final long MOST_MESSAGES = 300_000;

  private final Path folder;
  private final TraceFilter filter;
  private final long mostMessages;
  private final Consumer<String> warnings;
  private final List<Writer> files = new ArrayList<>();
  private @Nullable TraceRecording recording;
  private boolean ended;

  /** Prepares to write into a folder. */
  public Tracer(Path folder, TraceFilter filter, Consumer<String> warnings) {
    this(folder, filter, MOST_MESSAGES, warnings);
  }

  Tracer(Path folder, TraceFilter filter, long mostMessages, Consumer<String> warnings) {
    this.folder = folder;
    this.filter = filter;
    this.mostMessages = mostMessages;
    this.warnings = warnings;
  }

  /** Returns an executor that traces every run but those of the given scenarios. */
  public RunExecutor tracing(RunExecutor executor, Set<String> untraced) {
    return new RunExecutor() {
      @Override
      public CompletableFuture<RunResult> submit(
          RunRequest request, Consumer<RunProgress> progress) {
        boolean traced = !untraced.contains(request.scenario());
        return executor.submit(traced ? request.withTrace(filter) : request, progress);
      }

      @Override
      public Policies policies() {
        return executor.policies();
      }

      @Override
      public int workers() {
        return executor.workers();
      }

      @Override
      public void close() {
        executor.close();
      }
    };
  }

  @Override
  public synchronized void between(PausedRun run) {
    if (ended || !run.plan().request().trace().isOn()) {
      return;
    }
    try {
      if (recording == null) {
        recording =
            new TraceRecording(
                run.plan().scenario(), filter, open(TRACE), open(DECISIONS), mostMessages);
      }
      recording.take(run.reading());
    } catch (IOException e) {
      recording = null;
      ended = true;
      warn(e);
    }
  }

  @Override
  public synchronized void close() {
    ended = true;
    try {
      if (recording != null) {
        recording.finish().forEach(warnings);
      }
    } catch (IOException e) {
      warn(e);
    }
    for (Writer file : files) {
      try {
        file.close();
      } catch (IOException e) {
        warn(e);
      }
    }
  }

  private Writer open(String name) throws IOException {
    Writer file = Files.newBufferedWriter(folder.resolve(name));
    files.add(file);
    return file;
  }

  private void warn(IOException cause) {
    warnings.accept(
        "the trace is incomplete: " + AtomicFile.cannotWrite(folder, cause).getMessage());
  }
}
