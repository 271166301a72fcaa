package snsim.cli.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snsim.kernel.Time;
import snsim.node.trace.TraceFilter;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Quantity;

/** The options that ask for a trace and limit it. None of them changes a result. */
final class TraceOptions {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:-|\\.\\.)(\\d{1,9}))?");

  @Option(
      names = "--trace",
      description = "Writes trace.json, which Perfetto opens, and decisions.csv.")
  private boolean wanted;

  @Option(
      names = "--trace-period",
      paramLabel = "FROM..TO",
      description = "Traces only this simulated time, such as 10s..10.5s.")
  private @Nullable String period;

  @Option(
      names = "--trace-nodes",
      paramLabel = "LIST",
      description = "Traces only these nodes, such as 0-3,7,control.")
  private @Nullable String nodes;

  @Option(
      names = "--trace-sample",
      paramLabel = "SHARE",
      description = "Traces only this share of the messages and queries, such as 1%%.")
  private @Nullable String sample;

  /** Checks the options against a study. Any of the limiting options turns tracing on too. */
  TraceFilter filter(Study study) {
    if (!wanted && period == null && nodes == null && sample == null) {
      return TraceFilter.NOTHING;
    }
    Scenario scenario = study.points().get(0).scenario();
    if (study.points().size() > 1 || scenario.run().replications() > 1) {
      throw new BadInputException(
          "--trace follows one run, and this scenario has a sweep or replications; choose one with --set");
    }
    long[] span = period == null ? new long[] {0, Time.NEVER} : span(period);
    return new TraceFilter(
        span[0],
        span[1],
        nodes == null ? List.of() : ranges(nodes, scenario.machine().nodes()),
        sample == null ? 1 : share(sample));
  }

  private static long[] span(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new BadInputException(
          "--trace-period: expected FROM..TO, such as 10s..10.5s, not " + text);
    }
    long from = ends[0].isBlank() ? 0 : nanos(ends[0]);
    long to = ends[1].isBlank() ? Time.NEVER : nanos(ends[1]);
    if (from < 0 || from >= to) {
      throw new BadInputException("--trace-period: " + text + " holds no simulated time");
    }
    return new long[] {from, to};
  }

  private static long nanos(String text) {
    return (long) parse("--trace-period", Quantity.TIME, text).doubleValue();
  }

  private static List<NodeRange> ranges(String text, int controlNode) {
    List<NodeRange> ranges = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher range =
          RANGE.matcher(item.strip().equals("control") ? "" + controlNode : item.strip());
      if (!range.matches()) {
        throw new BadInputException(
            "--trace-nodes: expected a list such as 0-3,7,control, not " + text);
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > last || last > controlNode) {
        throw new BadInputException(
            "--trace-nodes: %s is not a range of the nodes 0-%s".formatted(item, controlNode - 1));
      }
      ranges.add(new NodeRange(first, last + 1));
    }
    return List.copyOf(ranges);
  }

  private static double share(String text) {
    double share = parse("--trace-sample", Quantity.FRACTION, text).doubleValue();
    if (share <= 0 || share > 1) {
      throw new BadInputException(
          "--trace-sample: expected a share above 0 and up to 100%, not " + text);
    }
    return share;
  }

  private static BigDecimal parse(String option, Quantity quantity, String text) {
    try {
      return quantity.parse(text.strip());
    } catch (BadValueException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }
}
