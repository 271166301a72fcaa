package snsim.node.transaction;

import java.util.List;
import snsim.kernel.Portable;

/**
 * What one transaction does.
 *
 * @param home the node that is to coordinate it
 * @param parallel whether its operations, each on a different node, run at once or in turn
 */
record TransactionPlan(int home, List<Operation> operations, boolean parallel)
    implements Request.RequestWork, Portable {}
