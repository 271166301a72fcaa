/**
 * What a policy is written against. Implement one of the four kinds of {@link snsim.policy.Policy}
 * and offer it through a {@link snsim.policy.Plugin}.
 *
 * <p>Views are immutable. The simulator implements them and may add methods; do not implement them
 * yourself. Times are simulated seconds, and memory is counted in pages.
 */
@NullMarked
package snsim.policy;

import org.jspecify.annotations.NullMarked;
