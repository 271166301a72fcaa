package snsim.runner.live.view;

import snsim.kernel.engine.Reading;
import snsim.runner.run.MachineMeters;

/** A run at one time. Rates are the difference of two moments. */
record Moment(long wallNanos, Reading reading, MachineMeters meters, Totals totals) {}
