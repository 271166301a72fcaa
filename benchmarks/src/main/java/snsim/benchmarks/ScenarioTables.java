package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The speed of the example scenarios, how it scales, and how long a command takes. */
final class ScenarioTables {
  /** The transactions of mixed-128, without its joins. */
  private static final String TRANSACTIONS =
      "mixed-128 --partitions 1 --set workload.joins=null --set database.history=null"
          + " --set shifts=[] --set run.warmup=0s";

  private static final String THINK_TIME = " --set workload.transactions.arrivals.think-time=";

  private final Bench bench;

  ScenarioTables(Bench bench) {
    this.bench = bench;
  }

  void printExamples() {
    Table table =
        new Table(
            "Scenario",
            "Heap",
            "M events/s",
            "Simulated s a second",
            "The same on 2 partitions",
            "Speed-up");
    example(table, "joins-80 --set run.duration=140s", "256m");
    example(table, "mixed-128", "512m");
  }

  void printScaling() {
    Table table = new Table("Ten times the", "ns an event", "Times as long as before");
    double[] nanos =
        bench.medians(
            () -> nanosPerEvent(transactions(128, 1000, 100)),
            () -> nanosPerEvent(transactions(1280, 10_000, 10)),
            () -> nanosPerEvent(transactions(128, 10_000, 100) + THINK_TIME + "9.5s"),
            () -> nanosPerEvent(transactions(128, 1000, 1000)));
    String[] names = {"Nodes (1,280)", "Terminals (10,000)", "Duration (1,000 s)"};
    for (int i = 0; i < names.length; i++) {
      table.row(names[i], nanos[i + 1], nanos[i + 1] / nanos[0]);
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
    Table table = new Table("joins-80 on", "Wall s", "Times as long as on 1 partition");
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
    Table table = new Table("Command", "Seconds to the result");
    table.row("`--help`", seconds[0]);
    table.row("`check joins-80`", seconds[1]);
    table.row("`run closed-network`", seconds[2]);
  }

  private void example(Table table, String arguments, String heap) {
    List<JsonNode> serial = new ArrayList<>();
    double[] seconds =
        bench.medians(
            () -> {
              serial.add(0, bench.execution(arguments + " --partitions 1", "-Xmx" + heap));
              return number(serial.get(0), "wall_s");
            },
            () -> number(bench.execution(arguments + " --partitions 2", "-Xmx" + heap), "wall_s"));
    double simulated = number(serial.get(0), "simulated_s");
    table.row(
        "`" + arguments + "`",
        heap,
        number(serial.get(0), "events") / seconds[0] / 1e6,
        simulated / seconds[0],
        simulated / seconds[1],
        seconds[0] / seconds[1]);
  }

  private static String transactions(int nodes, int terminals, int seconds) {
    return "%s --set machine.nodes=%s --set database.accounts.tuples=%s --set run.duration=%ss"
            .formatted(TRANSACTIONS, nodes, 40_000L * nodes, seconds)
        + " --set workload.transactions.arrivals.terminals="
        + terminals;
  }

  private double nanosPerEvent(String arguments) {
    JsonNode execution = bench.execution(arguments, "");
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
