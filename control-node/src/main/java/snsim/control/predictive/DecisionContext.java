package snsim.control.predictive;

import java.util.List;
import snsim.policy.OperatorView;

/**
 * What the candidates for one decision have in common.
 *
 * @param nodes indexed by their numbers
 * @param tieOrder the same nodes, shuffled
 * @param horizonSeconds about how long the operator will run
 * @param ownWeight what a second of its own time counts for; more than 1 when memory is scarce
 */
record DecisionContext(
    OperatorView operator,
    List<NodeOutlook> nodes,
    List<NodeOutlook> tieOrder,
    double horizonSeconds,
    double ownWeight) {
  NodeOutlook coordinator() {
    return nodes.get(operator.coordinator());
  }
}
