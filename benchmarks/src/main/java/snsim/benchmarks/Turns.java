package snsim.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Takes measurements in turns, so that a slow spell of the machine affects all alike. Every other
 * round goes backwards, so that a steady drift favours none of them either.
 */
record Turns(int rounds) {
  /** Returns each measurement's values, in the order of the arguments. */
  List<RoundValues> take(DoubleSupplier... measurements) {
    double[][] values = new double[measurements.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < measurements.length; turn++) {
        int next = round % 2 == 0 ? turn : measurements.length - 1 - turn;
        values[next][round] = measurements[next].getAsDouble();
      }
    }
    return Arrays.stream(values).map(RoundValues::new).toList();
  }

  /** The same after one round that is not counted, for processes that outlive a measurement. */
  List<RoundValues> takeAfterWarmUp(DoubleSupplier... measurements) {
    new Turns(1).take(measurements);
    return take(measurements);
  }
}
