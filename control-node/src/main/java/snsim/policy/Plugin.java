package snsim.policy;

import java.util.List;

/**
 * A set of policies, found by {@link java.util.ServiceLoader}. Name the implementing class in the
 * jar's {@code META-INF/services/snsim.policy.Plugin}. The built-in policies come the same way.
 */
public interface Plugin {
  /** Returns the policies on offer. Within a kind, no two in all plug-ins may share a name. */
  List<PolicyDefinition<?>> policies();
}
