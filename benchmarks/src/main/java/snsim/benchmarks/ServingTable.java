package snsim.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What it costs a run to be served, with a client that polls as the dashboard does. */
record ServingTable(ProcessRunner runner, Turns turns, BenchScenarios scenarios) {
  private static final Pattern ADDRESS = Pattern.compile("Serving (http://127\\.0\\.0\\.1:\\d+/)");
  private static final int POLL_MILLIS = 500;
  private static final int SECONDS = 150;

  private static final List<String> ROUTES =
      List.of(
          "status",
          "diagnosis",
          "requests",
          "nodes",
          "nodes/0",
          "charts",
          "decisions",
          "execution");

  void print() {
    MarkdownTable table =
        MarkdownTable.captioned(
            "The first %s of `mixed-128`. A poll reads %s, twice a second."
                .formatted(scenarios.seconds(SECONDS), String.join(", ", ROUTES)),
            "Partitions",
            "Wall s, not served",
            "Served, times as long",
            "Served and polled, times as long",
            "Polls answered");
    for (int partitions = 1; partitions <= 2; partitions++) {
      String run = scenarios.startOf("mixed-128", SECONDS) + " --partitions " + partitions;
      AtomicInteger polls = new AtomicInteger();
      List<RoundValues> seconds =
          turns.take(
              () -> wallSeconds(run),
              () -> wallSeconds(run + " --serve 0"),
              () -> polled(run + " --serve 0", polls));
      table.row(
          partitions,
          seconds.get(0).median(),
          seconds.get(1).over(seconds.get(0)).withRange(),
          seconds.get(2).over(seconds.get(0)).withRange(),
          polls.get() / turns.rounds());
    }
  }

  private double wallSeconds(String arguments) {
    return runner.run(arguments, "").wallSeconds();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The table counts the polls that were answered.
  private double polled(String arguments, AtomicInteger polls) {
    ScheduledExecutorService client = Executors.newSingleThreadScheduledExecutor();
    client.scheduleAtFixedRate(() -> poll(polls), 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return wallSeconds(arguments);
    } finally {
      client.shutdownNow();
    }
  }

  private void poll(AtomicInteger polls) {
    Matcher address = ADDRESS.matcher(runner.errors());
    if (address.find() && ROUTES.stream().allMatch(route -> read(address.group(1), route))) {
      polls.incrementAndGet();
    }
  }

  /** Returns whether a route was answered, which it is not before the run and after it. */
  private static boolean read(String address, String route) {
    URI uri = URI.create(address + "api/" + route);
    try (InputStream in = uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return in.readAllBytes().length > 0;
    } catch (IOException notAnswered) {
      return false;
    }
  }
}
