package snsim.cli.command;

import java.util.HexFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import snsim.api.files.Json;
import snsim.kernel.Time;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.Threading;
import snsim.kernel.phold.Phold;
import snsim.workload.input.BadInputException;

/** Times the kernel on PHOLD. */
@Command(
    name = "phold",
    description = "Runs PHOLD, and prints its events and speed as JSON.",
    showDefaultValues = true)
final class PholdCommand extends BaseCommand implements Runnable {
  private static final int MOST_PROCESSES = 1_000_000;
  private static final long MOST_EVENTS = 100_000_000;
  private static final double LATEST_END = 1e12;

  @Option(names = "--processes", paramLabel = "N", description = "Logical processes.")
  private int processes = 128;

  @Option(names = "--events-each", paramLabel = "M", description = "Events that each starts with.")
  private int eventsEach = 8;

  @Option(names = "--end", paramLabel = "T", description = "The time to stop at, in lookaheads.")
  private double end = 10_000;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      converter = CountConverter.class,
      description = "Partitions.")
  private int partitions = 1;

  @Override
  public void run() {
    validate();
    Phold model = new Phold(processes, eventsEach, 1);
    Partitioning partitioning = Partitioning.interleaved(processes, partitions);
    try (ActorHost host = new ActorHost();
        Engine engine = new LocalEngine(host, model, partitioning, Threading.FASTEST)) {
      long start = System.nanoTime();
      engine.advanceTo(Math.round(end * Phold.UNIT_NANOS));
      double wallSeconds = Time.seconds(System.nanoTime() - start);
      RunReading reading = engine.read();
      Json result =
          new Json()
              .put("events", reading.events())
              .put("wall_s", wallSeconds)
              .put("events_per_s", reading.events() / wallSeconds)
              .put("windows", reading.windows())
              .put("partitions", partitions)
              .put("fingerprint", HexFormat.of().toHexDigits(reading.fingerprint()));
      stdout().println(result);
    }
  }

  private void validate() {
    if (processes < 1 || processes > MOST_PROCESSES) {
      throw new BadInputException(
          "--processes: expected 1 to " + MOST_PROCESSES + ", not " + processes);
    }
    if (eventsEach < 1 || eventsEach > MOST_EVENTS / processes) {
      throw new BadInputException(
          "--events-each: expected 1 to " + MOST_EVENTS / processes + ", not " + eventsEach);
    }
    if (Double.isNaN(end) || end <= 0 || end > LATEST_END) {
      throw new BadInputException("--end: expected a time above 0 and up to 1e12, not " + end);
    }
  }
}
