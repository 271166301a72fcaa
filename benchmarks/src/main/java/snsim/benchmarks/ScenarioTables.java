package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The speed of the example scenarios, how it scales, and how long a command takes. */
record ScenarioTables(ProcessRunner bench) {
  /** The transactions of mixed-128, without its joins. */
  private static final String TRANSACTIONS =
      "mixed-128 --partitions 1 --set workload.joins=null --set database.history=null"
          + " --set shifts=[] --set run.warmup=0s";

  private static final String ARRIVALS = " --set workload.transactions.arrivals.";

  void printExamples() {
    MarkdownTable table =
        new MarkdownTable(
            "Scenario",
            "Heap",
            "M events/s",
            "Simulated s a second",
            "The same on 2 partitions",
            "Speed-up");
    example(table, "joins-80 --set run.duration=290s", "256m");
    example(table, "mixed-128", "512m");
  }

  void printScaling() {
    MarkdownTable table = new MarkdownTable("Run", "ns an event", "Times as long as the base");
    double[] nanos =
        bench.medians(
            () -> nanosPerEvent(128, 1, 100),
            () -> nanosPerEvent(1280, 1, 10),
            () -> nanosPerEvent(128, 10, 100),
            () -> nanosPerEvent(128, 1, 1000),
            () -> nanosPerEvent(4096, 1, 10));
    String[] names = {
      "Base", "Ten times the nodes", "Ten times the terminals", "Ten times as long", "4,096 nodes"
    };
    for (int i = 0; i < names.length; i++) {
      table.row(names[i], nanos[i], nanos[i] / nanos[0]);
    }
  }

  void printCrowding() {
    String run = "joins-80 --set run.duration=40s --partitions ";
    double[] seconds =
        bench.medians(
            () -> wallSeconds(run + 1),
            () -> wallSeconds(run + 2),
            () -> wallSeconds(run + 8),
            () -> besideABusyThread(run + 2));
    MarkdownTable table =
        new MarkdownTable("joins-80 on", "Wall s", "Times as long as on 1 partition");
    String[] names = {"1 partition", "2 partitions", "8 partitions", "2, with one core taken"};
    for (int i = 0; i < names.length; i++) {
      table.row(names[i], seconds[i], seconds[i] / seconds[0]);
    }
  }

  void printStartUp() {
    double[] seconds =
        bench.medians(
            () -> elapsed(() -> bench.snsim("--help", "")),
            () -> elapsed(() -> bench.snsim("check joins-80", "")),
            () -> elapsed(() -> bench.execution("closed-network", "")));
    MarkdownTable table = new MarkdownTable("Command", "Seconds to the result");
    table.row("`--help`", seconds[0]);
    table.row("`check joins-80`", seconds[1]);
    table.row("`run closed-network`", seconds[2]);
  }

  private void example(MarkdownTable table, String arguments, String heap) {
    List<JsonNode> serial = new ArrayList<>();
    double[] seconds =
        bench.medians(
            () -> {
              serial.add(0, bench.execution(arguments + " --partitions 1", "-Xmx" + heap));
              return number(serial.get(0), "wall_s");
            },
            () -> number(bench.execution(arguments + " --partitions 2", "-Xmx" + heap), "wall_s"));
    double simulated = number(serial.get(0), "simulated_s") + number(serial.get(0), "follow_up_s");
    table.row(
        "`" + arguments + "`",
        heap,
        number(serial.get(0), "events") / seconds[0] / 1e6,
        simulated / seconds[0],
        simulated / seconds[1],
        seconds[0] / seconds[1]);
  }

  /**
   * Returns the time for one event of the transactions. The heap is one megabyte for each node, so
   * the run fails if memory grows faster than the nodes, or with the duration. With more terminals,
   * each thinks longer, so that a node's load stays the same.
   */
  private double nanosPerEvent(int nodes, int terminalFactor, int seconds) {
    String arguments =
        "%s --set machine.nodes=%s --set database.accounts.tuples=%s --set run.duration=%ss"
                .formatted(TRANSACTIONS, nodes, 40_000L * nodes, seconds)
            + (ARRIVALS + "terminals=" + 1000 * terminalFactor * nodes / 128)
            + (ARRIVALS + "think-time=" + 950 * terminalFactor + "ms");
    JsonNode execution = bench.execution(arguments, "-Xmx" + nodes + "m");
    return 1e9 * number(execution, "wall_s") / number(execution, "events");
  }

  private double wallSeconds(String arguments) {
    return number(bench.execution(arguments, ""), "wall_s");
  }

  private double besideABusyThread(String arguments) {
    AtomicBoolean busy = new AtomicBoolean(true);
    new Thread(
            () -> {
              while (busy.get()) {
                Thread.onSpinWait();
              }
            })
        .start();
    try {
      return wallSeconds(arguments);
    } finally {
      busy.set(false);
    }
  }

  private static double elapsed(Runnable command) {
    long start = System.nanoTime();
    command.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double number(JsonNode execution, String field) {
    return execution.required(field).asDouble();
  }
}
