package example;

import java.util.List;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;

/** The class that META-INF/services/snsim.policy.Plugin names. It may offer many policies. */
public final class ExamplePlugin implements Plugin {
  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(AvoidBusy.DEFINITION);
  }
}
