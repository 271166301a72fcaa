package snsim.node.transaction;

import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;

/**
 * Decides when one class's requests arrive at one node, and hands them to an {@link RequestIntake}.
 */
interface ArrivalSource {
  /** Uses these settings from now on. It is called at time 0, and at every shift. */
  void follow(Arrivals arrivals, Machine machine);
}
