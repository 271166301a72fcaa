package snsim.live.view;

import snsim.experiment.run.MachineMeters;
import snsim.kernel.engine.Reading;

/** A run at one time. Rates are the difference of two moments. */
record Moment(long wallNanos, Reading reading, MachineMeters meters, Totals totals) {}
