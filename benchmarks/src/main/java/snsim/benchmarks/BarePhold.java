package snsim.benchmarks;

import java.util.Arrays;
import java.util.function.LongSupplier;
import snsim.kernel.phold.Phold;

/**
 * PHOLD with no actors and no messages: a calendar queue in primitive arrays. It is the limit that
 * a simulator on this JVM can approach. Running it counts the events.
 */
final class BarePhold implements LongSupplier {
  private static final int NONE = -1;

  /** The calendar spans this many time units; a later event waits for its turn to come round. */
  private static final int UNITS_PER_YEAR = 16;

  private final PholdProcess[] processes;
  private final int[] holders;
  private final double[] times;
  private final int[] next;
  private final int[] buckets;
  private final int bucketsPerUnit;
  private final int end;

  BarePhold(Phold model, int end) {
    int population = model.processes() * model.eventsEach();
    this.processes = PholdProcess.of(model);
    this.holders = new int[population];
    this.times = new double[population];
    this.next = new int[population];
    this.bucketsPerUnit = Integer.highestOneBit(population);
    this.buckets = new int[bucketsPerUnit * UNITS_PER_YEAR];
    this.end = end;
    Arrays.fill(buckets, NONE);
    for (int event = 0; event < population; event++) {
      holders[event] = event / model.eventsEach();
      insert(event, processes[holders[event]].delay());
    }
  }

  @Override
  public long getAsLong() {
    long events = 0;
    for (long day = 0; day < (long) end * bucketsPerUnit; day++) {
      int bucket = (int) day & (buckets.length - 1);
      int event = buckets[bucket];
      while (event != NONE && dayOf(times[event]) == day) {
        buckets[bucket] = next[event];
        PholdProcess sender = processes[holders[event]];
        holders[event] = sender.destination();
        insert(event, times[event] + sender.delay());
        events++;
        event = buckets[bucket];
      }
    }
    return events;
  }

  private long dayOf(double time) {
    return (long) (time * bucketsPerUnit);
  }

  private void insert(int event, double time) {
    times[event] = time;
    int bucket = (int) dayOf(time) & (buckets.length - 1);
    int before = NONE;
    int after = buckets[bucket];
    while (after != NONE && times[after] <= time) {
      before = after;
      after = next[after];
    }
    next[event] = after;
    if (before == NONE) {
      buckets[bucket] = event;
    } else {
      next[before] = event;
    }
  }
}
