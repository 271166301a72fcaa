package snsim.policy;

import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses the processors of a join, or of any other operator whose input is redistributed. */
@FunctionalInterface
public non-sealed interface JoinPolicy extends Policy {
  /**
   * Returns the numbers of one or more distinct nodes, in any order. If the operator has a {@link
   * OperatorView#fixedDegree}, there must be exactly that many.
   *
   * @param random the only randomness that the policy may use
   */
  List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random);
}
