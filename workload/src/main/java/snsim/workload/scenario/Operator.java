package snsim.workload.scenario;

import java.util.List;
import java.util.stream.Stream;
import snsim.workload.setting.KeyDeclaration;

/** One operator of a query, as a scenario gives it. */
public sealed interface Operator permits Scan, Join, MultiJoin, OneInputOperator, Union {
  /** Returns the operators that feed this one. */
  List<Operator> inputs();

  /** Returns the operator's key in a scenario: the name of its record, in kebab case. */
  default String key() {
    return KeyDeclaration.kebab(getClass().getSimpleName());
  }

  /** Calls the visitor's method for this kind of operator. */
  <R> R accept(OperatorVisitor<R> visitor);

  /** Returns the scans in this operator's tree. Only a scan names a relation to read. */
  default Stream<Scan> scans() {
    return inputs().stream().flatMap(Operator::scans);
  }

  /** Has a case for each operator, so that code which forgets a new one does not compile. */
  interface OperatorVisitor<R> {
    R scan(Scan scan);

    R join(Join join);

    R multiJoin(MultiJoin multiJoin);

    R sort(Sort sort);

    R aggregate(Aggregate aggregate);

    R distinct(Distinct distinct);

    R project(Project project);

    R union(Union union);
  }
}
