package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The speed of the example scenarios, how it scales, and how long a command takes. */
final class ScenarioTables {
  /** Transactions alone, at the same rate on each node however many there are. */
  private static final String TRANSACTIONS = "scale-out --partitions 1";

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
    example(table, "joins-80 --set run.duration=190s", "256m");
    example(table, "mixed-128", "512m");
  }

  void printScaling() {
    Table table = new Table("Ten times the", "From", "To", "ns an event", "Ten times", "Ratio");
    String load = TRANSACTIONS + " --set workload.orders.arrivals.terminals=";
    scaling(
        table,
        "nodes",
        "128",
        "1,280",
        load + "1280 --set run.duration=400s",
        load
            + "12800 --set run.duration=40s --set machine.nodes=1280"
            + " --set database.accounts.tuples=128000000");
    scaling(
        table,
        "terminals",
        "1,280",
        "12,800",
        load + "1280 --set run.duration=400s",
        load + "12800 --set run.duration=400s --set workload.orders.arrivals.think-time=10s");
    scaling(
        table,
        "duration",
        "200 s",
        "2,000 s",
        load + "1280 --set run.duration=200s",
        load + "1280 --set run.duration=2000s");
  }

  void printCrowding() {
    String run = "joins-80 --set run.duration=90s --partitions ";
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

  private void scaling(
      Table table, String what, String from, String to, String small, String large) {
    double[] nanos = bench.medians(() -> nanosPerEvent(small), () -> nanosPerEvent(large));
    table.row(what, from, to, nanos[0], nanos[1], nanos[1] / nanos[0]);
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
