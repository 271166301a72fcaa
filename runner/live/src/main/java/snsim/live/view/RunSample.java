package snsim.live.view;

import snsim.experiment.run.IntervalTotals;
import snsim.experiment.run.MachineMeters;
import snsim.kernel.engine.RunReading;

/**
 * A run at one moment. A recent rate is the difference of two such samples.
 *
 * @param totals since time 0
 */
record RunSample(long wallNanos, RunReading reading, MachineMeters meters, IntervalTotals totals) {}
