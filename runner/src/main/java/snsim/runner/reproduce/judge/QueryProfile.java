package snsim.runner.reproduce.judge;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import snsim.runner.results.ClassResult;
import snsim.runner.results.OperatorResult;
import snsim.runner.results.Series;
import snsim.workload.scenario.Machine;

/** How a query's demands divide among its operators, and how high they peak over time. */
final class QueryProfile {
  private static final double BYTES_PER_MB = 1e6;

  private QueryProfile() {}

  /** Returns the share of the operators' instructions that is spent in scans and projections. */
  static Value accessShare(ClassResult result) {
    double access = 0;
    double all = 0;
    for (OperatorResult operator : result.plan().operators()) {
      all += operator.instructions();
      if (operator.label().startsWith("scan ") || operator.label().equals("project")) {
        access += operator.instructions();
      }
    }
    return new Value(access / all, Double.NaN);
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
