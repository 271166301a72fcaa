package snsim.benchmarks;

import java.util.List;

/**
 * How the time of an event grows with the model. The heap is one megabyte for each node, so a run
 * fails if memory grows faster than the nodes, or with the duration.
 */
record ScalingTables(ProcessRunner runner, Turns turns, BenchScenarios scenarios) {
  void printNodes() {
    MarkdownTable table =
        MarkdownTable.captioned(
            "The transactions of `mixed-128` on one thread, with full buffers and the same load on"
                + " each node. Each time is that of a long run less that of a short one, so it"
                + " leaves out building the model and the compiler's warm-up. It includes garbage"
                + " collection and taking measurements.",
            "ns an event on 128 nodes",
            "On 1,280 nodes",
            "Times as long");
    List<RoundValues> nanos =
        turns.take(() -> warmNanos(128, 300, 1500), () -> warmNanos(1280, 15, 75));
    table.row(
        nanos.get(0).median(), nanos.get(1).median(), nanos.get(1).over(nanos.get(0)).withRange());
  }

  void printGrowth() {
    MarkdownTable table =
        MarkdownTable.captioned(
            "The transactions of `mixed-128` on one thread. Each run is a fresh process that starts"
                + " with empty buffers, and its time includes the compiler's warm-up.",
            "Run",
            "ns an event",
            "Times as long as the base");
    List<RoundValues> nanos =
        turns.take(
            () -> run(128, scenarios.transactions(128, 100)).nanosPerEvent(),
            () -> run(128, scenarios.transactions(128, 10, 100)).nanosPerEvent(),
            () -> run(128, scenarios.transactions(128, 1000)).nanosPerEvent(),
            () -> run(4096, scenarios.transactions(4096, 10)).nanosPerEvent());
    String[] names = {"Base", "Ten times the terminals", "Ten times as long", "4,096 nodes"};
    for (int i = 0; i < names.length; i++) {
      table.row(names[i], nanos.get(i).median(), nanos.get(i).over(nanos.get(0)).withRange());
    }
  }

  /**
   * Returns the time of an event between two simulated times. The buffers start full, or else the
   * larger machine, which runs for less simulated time, would have less state on each node.
   */
  private double warmNanos(int nodes, int fromSeconds, int toSeconds) {
    String full = " --set run.warm-buffers=true";
    TimedRun start = run(nodes, scenarios.transactions(nodes, fromSeconds) + full);
    return run(nodes, scenarios.transactions(nodes, toSeconds) + full).after(start).nanosPerEvent();
  }

  private TimedRun run(int nodes, String arguments) {
    return runner.run(arguments + " --partitions 1", "-Xmx" + nodes + "m");
  }
}
