package snsim.workload.reader;

import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;

/**
 * One element of a scenario's {@code shifts}, as it was given.
 *
 * @param overNanos the length of its ramp; 0 if its numbers jump
 * @param key its own, such as {@code shifts.2}
 */
record WrittenShift(long atNanos, long overNanos, HoconObject set, Key key, InputPosition place) {}
