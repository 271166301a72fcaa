package snsim.workload.scenario;

import java.util.List;

/** A node of a query plan. Its key in a scenario is its record's name in kebab case. */
public sealed interface Operator
    permits Scan, Join, MultiJoin, Sort, Aggregate, Distinct, Project, Union {
  /** Returns the operators that feed this one. */
  List<Operator> inputs();
}
