package snsim.workload.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A factor on a Poisson rate that repeats. Exactly one of the three shapes is given. */
public record Cycle(
    @ScenarioKey(value = "The time after which the load repeats.", min = 1000, jumps = true)
        long periodNanos,
    @ScenarioKey(
            value =
                "A sine wave: the rate rises this far above its value in the first quarter of each period, and falls as far below it in the third.",
            fraction = true,
            replaces = {"factors", "burst"})
        @Nullable Double swing,
    @ScenarioKey(
            value =
                "The factors on the rate in equal parts of the period, such as the hours of a day.",
            max = 1e6,
            replaces = {"swing", "burst"})
        List<Double> factors,
    @ScenarioKey(
            value =
                "A burst at the start of each period. Between bursts the rate has its own value.",
            replaces = {"swing", "factors"})
        @Nullable Burst burst,
    @ScenarioKey(
            value = "A time at which a period begins, counted from the start of the run.",
            byDefault = "0s",
            jumps = true)
        long offsetNanos) {
  /** A time in which the rate is higher, or lower. */
  public record Burst(
      @ScenarioKey(value = "How long the burst lasts.", positive = true) long lengthNanos,
      @ScenarioKey(value = "The factor on the rate meanwhile.", max = 1e6) double factor) {}

  /** A part of the period, from the end of the part before it, with its mean factor. */
  public record CyclePart(double endNanos, double factor) {}

  /** Returns the parts of a period. A sine wave is one part. */
  public List<CyclePart> parts() {
    if (burst != null) {
      return List.of(
          new CyclePart((double) burst.lengthNanos(), burst.factor()),
          new CyclePart((double) periodNanos, 1));
    }
    if (factors.isEmpty()) {
      return List.of(new CyclePart((double) periodNanos, 1));
    }
    return IntStream.range(0, factors.size())
        .mapToObj(i -> new CyclePart((i + 1.0) / factors.size() * periodNanos, factors.get(i)))
        .toList();
  }

  /** Returns the factor's mean over a period. */
  public double meanFactor() {
    double area = 0;
    double start = 0;
    for (CyclePart part : parts()) {
      area += (part.endNanos() - start) * part.factor();
      start = part.endNanos();
    }
    return area / periodNanos;
  }

  /** Returns the sine wave's factor so long after the start of a period; 1 for other shapes. */
  public double waveAt(double nanos) {
    return swing == null ? 1 : 1 + swing * StrictMath.sin(2 * Math.PI * nanos / periodNanos);
  }
}
