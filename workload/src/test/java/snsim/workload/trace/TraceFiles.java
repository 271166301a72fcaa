package snsim.workload.trace;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/** What the tests of traces share: a scenario with one class that replays a file. */
record TraceFiles(Path folder) {
  Scenario scenario(byte[] content, String keys) {
    try {
      Path file = Files.write(folder.resolve("trace.csv"), content);
      return Scenarios.parse(
          "run { warmup = 10s, duration = 60s }\nworkload.jobs { steps = [{ cpu = 1s }], arrivals.trace { file = "
              + ConfigUtil.quoteString(file.toString())
              + "\n"
              + keys
              + " } }");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ReplayedRequests replay(byte[] content, String keys) {
    return requireNonNull(new TraceLibrary().replays(scenario(content, keys)).get("jobs"));
  }

  ReplayedRequests replay(String content, String keys) {
    return replay(content.getBytes(StandardCharsets.UTF_8), keys);
  }

  /** Returns each request as its arrival in seconds, a slash, and its scale. */
  static List<String> requests(ReplayedRequests replay) {
    return IntStream.range(0, replay.count())
        .mapToObj(i -> Time.seconds((double) replay.arrivalNanos(i)) + "/" + replay.scale(i))
        .toList();
  }
}
