package snsim.api.tracing;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.api.files.AtomicFile;
import snsim.experiment.run.RunWatcher;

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
  private final long mostMessages;
  private final Consumer<String> warnings;
  private final List<Writer> files = new ArrayList<>();
  private @Nullable TraceRecording recording;
  private boolean ended;

  /** Prepares to write into a folder. A run whose request asks for no trace is passed over. */
  public Tracer(Path folder, Consumer<String> warnings) {
    this(folder, MOST_MESSAGES, warnings);
  }

  Tracer(Path folder, long mostMessages, Consumer<String> warnings) {
    this.folder = folder;
    this.mostMessages = mostMessages;
    this.warnings = warnings;
  }

  @Override
  public synchronized void between(PausedRun run) {
    if (ended || !run.plan().request().trace().isOn()) {
      return;
    }
    try {
      if (recording == null) {
        recording = new TraceRecording(run.plan(), open(TRACE), open(DECISIONS), mostMessages);
      }
      recording.take(run.plan(), run.reading());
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
