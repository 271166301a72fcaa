package snsim.policy;

import java.util.List;

/** The machine as the control node knows it. */
public interface MachineView {
  /** Returns the time since the run began. */
  double nowSeconds();

  /** Returns all processing elements, indexed by their numbers. */
  List<NodeView> nodes();

  /** Returns the workload classes, in the scenario's order. */
  List<ClassView> classes();
}
