package snsim.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import snsim.benchmarks.BenchScenarios.TimedExample;

/**
 * Workers on loopback against one JVM. Every JVM compiles the model for itself, which on a few
 * cores can take longer than the run. So both sides of a ratio are warm, or both are fresh.
 */
record WorkerTables(ProcessRunner runner, Turns turns, BenchScenarios scenarios) {
  private static final int MIXED_SECONDS = 120;
  private static final int LARGE_SECONDS = 10;
  private static final int SWEEP_SECONDS = 40;

  void printSplitRuns() {
    MarkdownTable table =
        MarkdownTable.captioned(
            "One run on two workers, in simulated seconds a second. The two workers stay up, and"
                + " serve each run once before it is timed. One thread is `--partitions 1` on one"
                + " of them. Only the last row has fresh processes: `--local-workers 2` against a"
                + " run without workers.",
            "Run",
            "One thread",
            "Two workers",
            "Times as fast");
    String mixed = scenarios.startOf("mixed-128", MIXED_SECONDS);
    String name = "`mixed-128`, first " + scenarios.seconds(MIXED_SECONDS);
    try (StandingWorkers workers = new StandingWorkers(runner, 2, 1, false)) {
      String windowed = mixed + " --set run.window=2ms";
      List<RoundValues> speeds =
          turns.takeAfterWarmUp(
              speed(workers, mixed, 2),
              speed(workers, mixed, 1),
              speed(workers, windowed, 2),
              speed(workers, windowed, 1));
      row(table, name, speeds.get(1), speeds.get(0));
      row(table, "With `run.window = 2ms` on both sides", speeds.get(3), speeds.get(2));
      row(table, "With `run.window = 2ms` on the two workers only", speeds.get(1), speeds.get(2));
      split(
          table,
          "Its transactions on 1,024 nodes, for " + scenarios.seconds(LARGE_SECONDS),
          workers,
          scenarios.transactions(1024, LARGE_SECONDS));
    }
    try (StandingWorkers workers = new StandingWorkers(runner, 2, 1, true)) {
      split(table, name + ", with TLS", workers, mixed);
    }
    TimedExample whole = scenarios.mixed();
    String run = whole.arguments() + " --partitions ";
    List<RoundValues> speeds =
        turns.take(
            () -> runner.run(run + 1, whole.heapOption()).speed(),
            () -> runner.run(run + "2 --local-workers 2", whole.heapOption()).speed());
    row(table, "All of `mixed-128`, in fresh processes", speeds.get(0), speeds.get(1));
  }

  void printSweep() {
    MarkdownTable table =
        MarkdownTable.captioned(
            "Eight seeds of `joins-80`, for %s each, in wall seconds. In the first row both sides"
                    .formatted(scenarios.seconds(SWEEP_SECONDS))
                + " are workers that have served the sweep once, and the single JVM is one with"
                + " `--jobs 2`. The second row is `--local-workers 2` against a run without workers.",
            "Processes",
            "Two jobs in one JVM",
            "Two single-job workers",
            "Times as long");
    String sweep =
        scenarios.startOf("joins-80", SWEEP_SECONDS)
            + " --set sweep.seed=[1,2,3,4,5,6,7,8] --partitions 1 --jobs 2";
    try (StandingWorkers one = new StandingWorkers(runner, 1, 2, false);
        StandingWorkers two = new StandingWorkers(runner, 2, 1, false)) {
      List<RoundValues> seconds =
          turns.takeAfterWarmUp(
              () -> one.run(sweep).wallSeconds(), () -> two.run(sweep).wallSeconds());
      row(table, "Warm", seconds.get(0), seconds.get(1));
    }
    List<RoundValues> seconds =
        turns.take(
            () -> runner.run(sweep, "").wallSeconds(),
            () -> runner.run(sweep + " --local-workers 2", "").wallSeconds());
    row(table, "Fresh", seconds.get(0), seconds.get(1));
  }

  private void split(MarkdownTable table, String name, StandingWorkers workers, String arguments) {
    List<RoundValues> speeds =
        turns.takeAfterWarmUp(speed(workers, arguments, 1), speed(workers, arguments, 2));
    row(table, name, speeds.get(0), speeds.get(1));
  }

  private static DoubleSupplier speed(StandingWorkers workers, String arguments, int partitions) {
    return () -> workers.run(arguments + " --partitions " + partitions).speed();
  }

  private static void row(MarkdownTable table, String name, RoundValues one, RoundValues two) {
    table.row(name, one.median(), two.median(), two.over(one).withRange());
  }
}
