package snsim.runner.reproduce.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import snsim.runner.results.ClassResult;
import snsim.runner.results.Figure;
import snsim.runner.results.OperatorResult;
import snsim.runner.results.Series;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;

/** How a query's demands divide among its operators, and how high they peak over time. */
final class QueryProfile {
  private static final double BYTES_PER_MB = 1e6;

  private QueryProfile() {}

  /**
   * Returns the share of a class's instructions that goes to reading pages, to scanning them, and
   * to testing tuples in a projection. What a projection pays to send its tuples on is not access.
   */
  static Value accessShare(Observation at, String className) {
    Costs costs = at.point().scenario().costs();
    return at.period()
        .workloadClass(className)
        .map(result -> new Value(accessShare(result, costs), Double.NaN))
        .orElse(Value.NONE);
  }

  private static double accessShare(ClassResult result, Costs costs) {
    List<OperatorResult> operators = result.plan().operators();
    double access = result.figures().getOrDefault(Figure.DISK_READS, Double.NaN) * costs.startIo();
    for (OperatorResult operator : operators) {
      if (operator.label().startsWith("scan ")) {
        access += operator.instructions();
      } else if (operator.label().equals("project")) {
        access += operators.get(operator.inputs().get(0)).tuples() * costs.applyPredicate();
      }
    }
    return access / result.figures().getOrDefault(Figure.INSTRUCTIONS, Double.NaN);
  }

  /** Returns the machine's MIPS for each MB/s of a class's disk I/O in its busiest slice. */
  static Value mipsPerPeakIo(Observation at, String className) {
    return mipsPerPeak(at, className, Series.OfClass::diskBytesPerSecond);
  }

  /** Returns the machine's MIPS for each MB/s of a class's network traffic in its busiest slice. */
  static Value mipsPerPeakTraffic(Observation at, String className) {
    return mipsPerPeak(at, className, Series.OfClass::networkBytesPerSecond);
  }

  private static Value mipsPerPeak(
      Observation at, String className, Function<Series.OfClass, double[]> bytesPerSecond) {
    Machine machine = at.point().scenario().machine();
    double mips =
        IntStream.range(0, machine.nodes())
            .mapToObj(node -> machine.hardwareOf(node).cpu())
            .mapToDouble(cpu -> cpu.count() * cpu.mips())
            .sum();
    double peak =
        at.result().series().classes().stream()
            .filter(each -> each.name().equals(className))
            .flatMapToDouble(each -> Arrays.stream(bytesPerSecond.apply(each)))
            .max()
            .orElse(Double.NaN);
    return new Value(mips / (peak / BYTES_PER_MB), Double.NaN);
  }
}
