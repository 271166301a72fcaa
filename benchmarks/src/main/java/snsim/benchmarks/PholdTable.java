package snsim.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHOLD of one size on snsim and on its peers. */
record PholdTable(ProcessRunner runner, Turns turns, double length, int processes) {
  private static final int EVENTS_EACH = 8;
  private static final Pattern ROSS_RATE = Pattern.compile("Event Rate \\(events/sec\\)\\s+(\\S+)");

  /**
   * A JVM starts slowly, so the Java programs get runs of some seconds. ROSS needs no warming up,
   * and the slower it is, the shorter its run may be.
   */
  private static final long JAVA_EVENTS = 20_000_000;

  private static final long ROSS_EVENTS = 3_000_000;

  void print(@Nullable Path ross) {
    Map<String, DoubleSupplier> rows = new LinkedHashMap<>();
    rows.put("snsim, 1 partition", () -> snsim(1));
    rows.put("snsim, 2 partitions", () -> snsim(2));
    JavaPeer list = fastestEventList();
    String listName = list.name().substring("SSJ_".length()).replace('_', ' ');
    rows.put("SSJ, " + listName.toLowerCase(Locale.ROOT), () -> peer(list, JAVA_EVENTS));
    if (ross != null) {
      rows.put("ROSS, sequential", () -> ross(ross, 1));
      rows.put("ROSS, conservative on 2 ranks", () -> ross(ross, 2));
    }
    rows.put("Bare loop, no actors", () -> peer(JavaPeer.BARE_LOOP, JAVA_EVENTS));

    List<RoundValues> rates = turns.take(rows.values().toArray(DoubleSupplier[]::new));
    MarkdownTable table =
        new MarkdownTable(
            String.format(Locale.ROOT, "PHOLD, %,d processes", processes),
            "M events/s",
            "snsim on 1 partition is this many times as fast");
    int row = 0;
    for (String name : rows.keySet()) {
      table.row(name, rates.get(row).median() / 1e6, rates.get(0).over(rates.get(row)).withRange());
      row++;
    }
  }

  private JavaPeer fastestEventList() {
    JavaPeer fastest = JavaPeer.SSJ_SPLAY_TREE;
    double best = 0;
    for (JavaPeer peer : JavaPeer.values()) {
      double rate = peer == JavaPeer.BARE_LOOP ? 0 : peer(peer, JAVA_EVENTS / 10);
      if (rate > best) {
        best = rate;
        fastest = peer;
      }
    }
    return fastest;
  }

  private double snsim(int partitions) {
    String arguments =
        "bench phold --processes %s --events-each %s --end %s --partitions %s"
            .formatted(processes, EVENTS_EACH, end(JAVA_EVENTS), partitions);
    return ProcessRunner.json(runner.snsim(arguments, "")).required("events_per_s").asDouble();
  }

  private double peer(JavaPeer peer, long events) {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-cp",
            System.getProperty("java.class.path"),
            JavaPeer.class.getName(),
            peer.name(),
            Integer.toString(processes),
            Integer.toString(EVENTS_EACH),
            Long.toString(end(events)));
    return ProcessRunner.json(runner.output(java)).required("events_per_s").asDouble();
  }

  private double ross(Path binary, int ranks) {
    List<String> command = new ArrayList<>();
    if (ranks > 1) {
      command.addAll(List.of("mpirun", "-np", Integer.toString(ranks)));
    }
    command.add(binary.toAbsolutePath().toString());
    command.add(ranks > 1 ? "--synch=2" : "--synch=1");
    command.add("--nlp=" + processes / ranks);
    command.add("--end=" + end(ROSS_EVENTS));
    command.addAll(
        List.of("--mean=2", "--lookahead=1", "--remote=0.25", "--start-events=" + EVENTS_EACH));
    Matcher rate = ROSS_RATE.matcher(runner.output(new ProcessBuilder(command)));
    if (!rate.find()) {
      throw new IllegalStateException(binary + " printed no event rate; is it ROSS's phold?");
    }
    return Double.parseDouble(rate.group(1));
  }

  /** An event recurs after two time units on average. */
  private long end(long events) {
    return Math.max(2, (long) (2 * events * length / ((long) processes * EVENTS_EACH)));
  }
}
