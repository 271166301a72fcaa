package snsim.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.control.registry.Policies;
import snsim.policy.PolicyDefinition;

@ParameterizedClass
@MethodSource("builtIn")
@Tag("slow")
class BuiltInPoliciesTest extends PolicyContract {
  @Parameter PolicyDefinition<?> definition;

  static Stream<Named<?>> builtIn() {
    return Policies.builtIn()
        .all()
        .map(each -> Named.of(each.kind().getSimpleName() + " " + each.name(), each));
  }

  @Override
  protected PolicyDefinition<?> policy() {
    return definition;
  }
}
