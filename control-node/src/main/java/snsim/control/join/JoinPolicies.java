package snsim.control.join;

import java.util.List;
import java.util.stream.Stream;
import snsim.control.predictive.Predictive;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;

/** Offers the twelve strategies of Rahm and Marek (VLDB 1995), and the other join policies. */
public final class JoinPolicies implements Plugin {
  @Override
  public List<PolicyDefinition<?>> policies() {
    return Stream.of(
            Stream.of(IsolatedStrategy.values()).map(IsolatedStrategy::definition),
            Stream.of(IntegratedStrategy.values()).map(IntegratedStrategy::definition),
            Stream.of(DataNodes.DEFINITION, Predictive.DEFINITION))
        .<PolicyDefinition<?>>flatMap(group -> group)
        .toList();
  }
}
