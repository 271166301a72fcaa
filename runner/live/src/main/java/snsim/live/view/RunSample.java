package snsim.live.view;

import snsim.experiment.run.MachineMeters;
import snsim.kernel.engine.RunReading;

/** A run at one time. Rates are the difference of two moments. */
record RunSample(long wallNanos, RunReading reading, MachineMeters meters, MachineTotals totals) {}
