package snsim.control.predictive;

import java.util.List;
import snsim.policy.OperatorView;

/**
 * What the candidates for one decision have in common.
 *
 * @param nodes indexed by their numbers
 * @param tieOrder the same nodes, shuffled so that ties fall at random
 * @param horizonSeconds about how long the operator will run
 * @param ownWeight the weight of the operator's own response time. It is above 1 when memory is
 *     scarce, because others then wait for the operator's memory.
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
