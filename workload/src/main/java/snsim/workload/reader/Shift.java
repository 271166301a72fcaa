package snsim.workload.reader;

import java.util.List;
import snsim.workload.hocon.HoconObject;
import snsim.workload.scenario.Scenario;

/**
 * A change during a run.
 *
 * @param atNanos since the start of the run
 * @param scenario all that holds from then on
 * @param changes each changed key, as {@code key = value}
 * @param keys what {@code scenario} was read from
 */
public record Shift(long atNanos, Scenario scenario, List<String> changes, HoconObject keys) {}
